<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_TW" sourcelanguage="en">
  <context>
    <name>Taigilex</name>
    <message>
      <source>&amp;Edit</source>
      <translation>編輯(&amp;E)</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>檔案(&amp;F)</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>說明(&amp;H)</translation>
    </message>
    <message>
      <source>&amp;Speech</source>
      <translation>語音(&amp;S)</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>檢視(&amp;V)</translation>
    </message>
    <message>
      <source>1 result</source>
      <translation>1 筆結果</translation>
    </message>
    <message>
      <source>? A guess: no dictionary vouches for this. Check it before you teach it.</source>
      <translation>? 這是推測的，沒有辭典依據。教學前請先確認。</translation>
    </message>
    <message>
      <source>? The reading of {han} is unknown, so it is not spoken.</source>
      <translation>? 查不到「{han}」的讀音，所以不會唸出來。</translation>
    </message>
    <message>
      <source>A bracket is a tone group: its last full syllable keeps its tone.</source>
      <translation>下方的括線是一個變調組：最後一個非輕聲音節唸本調。</translation>
    </message>
    <message>
      <source>A changed syllable in -h loses its -h. Before 仔 (á), and in a tripled word, other rules apply: the Sentences tab explains each case.</source>
      <translation>-h 結尾的音節變調後，-h 會消失。「仔」前變調和三疊字另有規則，「句子」分頁會逐一說明。</translation>
    </message>
    <message>
      <source>A character plays its word, and a reading plays its syllable.</source>
      <translation>點漢字唸整個詞，點羅馬字唸單一音節。</translation>
    </message>
    <message>
      <source>A copy of the packs' files, on a USB stick for example</source>
      <translation>存有資料包檔案的資料夾，例如隨身碟</translation>
    </message>
    <message>
      <source>A file of packs that another computer saved</source>
      <translation>另一台電腦存下的資料包檔案</translation>
    </message>
    <message>
      <source>A handout needs the characters or a romanisation.</source>
      <translation>講義至少要有漢字或一種拼音。</translation>
    </message>
    <message>
      <source>A language model wrote this, and no person has checked it.</source>
      <translation>這是語言模型寫的，未經人工校對。</translation>
    </message>
    <message>
      <source>A newer Taigilex made this. Upgrade to open it.</source>
      <translation>這是較新版的 Taigilex 建立的，請升級後再開啟。</translation>
    </message>
    <message>
      <source>A pack was damaged. Get it again under Data.</source>
      <translation>有資料包損壞了，請到「資料」重新取得。</translation>
    </message>
    <message>
      <source>A part of Taigilex is missing. Install it again.</source>
      <translation>Taigilex 缺少部分檔案，請重新安裝。</translation>
    </message>
    <message>
      <source>A rough guess at: {text}</source>
      <translation>粗略猜測，原文：{text}</translation>
    </message>
    <message>
      <source>A small ring: a doubtful place. F7 plays two versions of it.</source>
      <translation>小圓圈：沒把握的地方。按 F7 會播放兩種唸法。</translation>
    </message>
    <message>
      <source>A word needs its characters or a reading.</source>
      <translation>每個詞都要有漢字或讀音。</translation>
    </message>
    <message>
      <source>About Taigilex</source>
      <translation>關於 Taigilex</translation>
    </message>
    <message>
      <source>Accent</source>
      <translation>腔調</translation>
    </message>
    <message>
      <source>Add a word…</source>
      <translation>新增詞語…</translation>
    </message>
    <message>
      <source>Add names and local words: search, reading and translation will use them.
What you star goes into lists, on the left.</source>
      <translation>加入人名或地方用語，查詢、朗讀和翻譯都會採用。
加上星號的詞語和句子會收進左邊的清單。</translation>
    </message>
    <message>
      <source>Added to “{name}”</source>
      <translation>已加入「{name}」</translation>
    </message>
    <message>
      <source>After this one download, everything works offline.</source>
      <translation>只要下載這一次，之後全部可以離線使用。</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>所有檔案</translation>
    </message>
    <message>
      <source>Also read</source>
      <translation>又唸作</translation>
    </message>
    <message>
      <source>Also written</source>
      <translation>異用字</translation>
    </message>
    <message>
      <source>Always use this</source>
      <translation>以後都用這個</translation>
    </message>
    <message>
      <source>An offline talking dictionary and sentence translator for Taiwanese.</source>
      <translation>離線的台語有聲辭典與句子翻譯工具。</translation>
    </message>
    <message>
      <source>Anki deck</source>
      <translation>Anki 牌組</translation>
    </message>
    <message>
      <source>Another accent says {tone}.</source>
      <translation>另一種腔調唸{tone}。</translation>
    </message>
    <message>
      <source>Another window is installing data. Try again when it has finished.</source>
      <translation>另一個視窗正在安裝資料，請等它完成後再試。</translation>
    </message>
    <message>
      <source>Another word or reading</source>
      <translation>改用其他詞或讀音</translation>
    </message>
    <message>
      <source>Any spelling</source>
      <translation>任何拼音</translation>
    </message>
    <message>
      <source>As spoken</source>
      <translation>變調後</translation>
    </message>
    <message>
      <source>Audio, small</source>
      <translation>聲音檔，檔案小</translation>
    </message>
    <message>
      <source>Audio, uncompressed</source>
      <translation>聲音檔，未壓縮</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>自動</translation>
    </message>
    <message>
      <source>Back</source>
      <translation>上一頁</translation>
    </message>
    <message>
      <source>Back to automatic</source>
      <translation>恢復自動</translation>
    </message>
    <message>
      <source>Bluetooth speakers can swallow the start of a word. A lead-in wakes them first.</source>
      <translation>藍牙喇叭常會吃掉開頭的聲音，先播一小段靜音就能避免。</translation>
    </message>
    <message>
      <source>Bold and underlined: a changed tone. Dotted: a neutral tone.</source>
      <translation>粗體加底線是變調，點狀底線是輕聲。</translation>
    </message>
    <message>
      <source>Building the dictionary</source>
      <translation>正在建立辭典</translation>
    </message>
    <message>
      <source>Built-in data</source>
      <translation>內建資料</translation>
    </message>
    <message>
      <source>Built-in voice</source>
      <translation>內建語音</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>取消</translation>
    </message>
    <message>
      <source>Cantonese</source>
      <translation>粵語</translation>
    </message>
    <message>
      <source>Cantonese (needs its pack)…</source>
      <translation>粵語（需要資料包）…</translation>
    </message>
    <message>
      <source>Cantonese is not spoken: the voice is Taiwanese.</source>
      <translation>粵語不會朗讀：本程式的語音是台語。</translation>
    </message>
    <message>
      <source>Cards done: {count}</source>
      <translation>完成 {count} 張字卡</translation>
    </message>
    <message>
      <source>Characters</source>
      <translation>漢字</translation>
    </message>
    <message>
      <source>Chart of sounds</source>
      <translation>音標表</translation>
    </message>
    <message>
      <source>Check the next doubtful place</source>
      <translation>確認下一個沒把握的地方</translation>
    </message>
    <message>
      <source>Check the previous doubtful place</source>
      <translation>確認上一個沒把握的地方</translation>
    </message>
    <message>
      <source>Checking the files</source>
      <translation>正在檢查檔案</translation>
    </message>
    <message>
      <source>Choose an answer or type its number. R plays it again.</source>
      <translation>點選答案或輸入它的數字。按 R 再聽一次。</translation>
    </message>
    <message>
      <source>Choose any answer to compare it. Enter goes on.</source>
      <translation>點選任何答案都可以聽來比較。按 Enter 繼續。</translation>
    </message>
    <message>
      <source>Classifier</source>
      <translation>量詞</translation>
    </message>
    <message>
      <source>Classroom</source>
      <translation>上課模式</translation>
    </message>
    <message>
      <source>Clear history</source>
      <translation>清除紀錄</translation>
    </message>
    <message>
      <source>Click to hear</source>
      <translation>點一下就能聽</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>關閉</translation>
    </message>
    <message>
      <source>Colloquial or literary</source>
      <translation>白話音或文讀音</translation>
    </message>
    <message>
      <source>Columns not used: {count}</source>
      <translation>未使用的欄：{count}</translation>
    </message>
    <message>
      <source>Columns recognised by their content: {count}</source>
      <translation>依內容判斷的欄：{count}</translation>
    </message>
    <message>
      <source>Common accent</source>
      <translation>通行腔</translation>
    </message>
    <message>
      <source>Copied</source>
      <translation>已複製</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>複製</translation>
    </message>
    <message>
      <source>Copy it as spoken</source>
      <translation>複製變調後的羅馬字</translation>
    </message>
    <message>
      <source>Copy the characters</source>
      <translation>複製漢字</translation>
    </message>
    <message>
      <source>Copy the romanisation</source>
      <translation>複製羅馬字</translation>
    </message>
    <message>
      <source>Copy the selected words</source>
      <translation>複製選取的詞</translation>
    </message>
    <message>
      <source>Copy the whole sentence</source>
      <translation>複製整句</translation>
    </message>
    <message>
      <source>Copying the files</source>
      <translation>正在複製檔案</translation>
    </message>
    <message>
      <source>Credits</source>
      <translation>資料來源與授權</translation>
    </message>
    <message>
      <source>Dark</source>
      <translation>深色</translation>
    </message>
    <message>
      <source>Dashes and a question mark: a guess, or a reading that is unknown.</source>
      <translation>虛線加問號表示推測，或查不到讀音。</translation>
    </message>
    <message>
      <source>Data</source>
      <translation>資料</translation>
    </message>
    <message>
      <source>Data is being installed, or a file saved. Quitting stops that.</source>
      <translation>正在安裝資料或儲存檔案，現在結束會中斷它。</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>刪除</translation>
    </message>
    <message>
      <source>Delete this list?</source>
      <translation>要刪除這份清單嗎？</translation>
    </message>
    <message>
      <source>Delete…</source>
      <translation>刪除…</translation>
    </message>
    <message>
      <source>Detect language</source>
      <translation>自動判斷語言</translation>
    </message>
    <message>
      <source>Detected: {language}</source>
      <translation>自動判斷：{language}</translation>
    </message>
    <message>
      <source>Dictation</source>
      <translation>聽寫</translation>
    </message>
    <message>
      <source>Dictionaries and voices</source>
      <translation>辭典與語音</translation>
    </message>
    <message>
      <source>Dictionaries and voices…</source>
      <translation>辭典與語音…</translation>
    </message>
    <message>
      <source>Dictionary</source>
      <translation>辭典</translation>
    </message>
    <message>
      <source>Different: {count}</source>
      <translation>不同：{count}</translation>
    </message>
    <message>
      <source>Dismiss</source>
      <translation>關閉訊息</translation>
    </message>
    <message>
      <source>Don't save</source>
      <translation>不儲存</translation>
    </message>
    <message>
      <source>Doubtful places not yet checked: {count}. F7 steps through them.</source>
      <translation>還有 {count} 處沒把握的地方尚未確認。按 F7 可以逐一確認。</translation>
    </message>
    <message>
      <source>Download</source>
      <translation>下載</translation>
    </message>
    <message>
      <source>Downloading</source>
      <translation>正在下載</translation>
    </message>
    <message>
      <source>Due today</source>
      <translation>今天要複習</translation>
    </message>
    <message>
      <source>Earlier sentences</source>
      <translation>前面的句子</translation>
    </message>
    <message>
      <source>Easy</source>
      <translation>很簡單</translation>
    </message>
    <message>
      <source>Edit…</source>
      <translation>編輯…</translation>
    </message>
    <message>
      <source>End the tone group here</source>
      <translation>變調組到這裡結束</translation>
    </message>
    <message>
      <source>English</source>
      <translation>英語</translation>
    </message>
    <message>
      <source>English translation</source>
      <translation>英語翻譯</translation>
    </message>
    <message>
      <source>Entry</source>
      <translation>詞條</translation>
    </message>
    <message>
      <source>Every syllable changes its tone, except the last of its tone group. Choose a tone to hear it alone, then changed, then in a word.</source>
      <translation>除了變調組的最後一個音節，每個音節都要變調。點選一個聲調，依序聽本調、變調和例詞。</translation>
    </message>
    <message>
      <source>Every tone matches</source>
      <translation>每個聲調都相符</translation>
    </message>
    <message>
      <source>Everyday reading</source>
      <translation>白話音</translation>
    </message>
    <message>
      <source>Examples</source>
      <translation>例句</translation>
    </message>
    <message>
      <source>Exercise</source>
      <translation>題型</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>匯出</translation>
    </message>
    <message>
      <source>Export a spreadsheet (CSV)…</source>
      <translation>匯出試算表（CSV）…</translation>
    </message>
    <message>
      <source>Export to Anki, with audio…</source>
      <translation>匯出到 Anki（含發音）…</translation>
    </message>
    <message>
      <source>Faster</source>
      <translation>快一點</translation>
    </message>
    <message>
      <source>Fill in the blanks</source>
      <translation>填空</translation>
    </message>
    <message>
      <source>Finals in -m, -n, -ng</source>
      <translation>鼻音韻尾 -m、-n、-ng</translation>
    </message>
    <message>
      <source>Finals in -p, -t, -k</source>
      <translation>入聲韻尾 -p、-t、-k</translation>
    </message>
    <message>
      <source>Finals with a glottal stop, -h</source>
      <translation>喉塞音韻尾 -h</translation>
    </message>
    <message>
      <source>Find your range, to have high and low judged better</source>
      <translation>找出您的音域，高低會判斷得更準</translation>
    </message>
    <message>
      <source>Finish</source>
      <translation>結束</translation>
    </message>
    <message>
      <source>First, find your range</source>
      <translation>先找出您的音域</translation>
    </message>
    <message>
      <source>Flowing speech</source>
      <translation>連貫朗讀</translation>
    </message>
    <message>
      <source>Fold or unfold the side panel</source>
      <translation>收合或展開側邊面板</translation>
    </message>
    <message>
      <source>Fold or unfold the text box</source>
      <translation>收合或展開輸入框</translation>
    </message>
    <message>
      <source>Follow the system</source>
      <translation>跟隨系統</translation>
    </message>
    <message>
      <source>Forgot</source>
      <translation>忘了</translation>
    </message>
    <message>
      <source>Forward</source>
      <translation>下一頁</translation>
    </message>
    <message>
      <source>From a file…</source>
      <translation>從檔案安裝…</translation>
    </message>
    <message>
      <source>From a folder…</source>
      <translation>從資料夾安裝…</translation>
    </message>
    <message>
      <source>Get it…</source>
      <translation>取得…</translation>
    </message>
    <message>
      <source>Get the full dictionary…</source>
      <translation>取得完整辭典…</translation>
    </message>
    <message>
      <source>Get them…</source>
      <translation>前往下載…</translation>
    </message>
    <message>
      <source>Getting packs</source>
      <translation>正在安裝資料包</translation>
    </message>
    <message>
      <source>Getting ready</source>
      <translation>準備中</translation>
    </message>
    <message>
      <source>Give the list a name that no other list has.</source>
      <translation>請替清單取一個沒有用過的名稱。</translation>
    </message>
    <message>
      <source>Go to a tab</source>
      <translation>切換分頁</translation>
    </message>
    <message>
      <source>Guessed characters, to be checked: {count}</source>
      <translation>推測的漢字，請核對：{count}</translation>
    </message>
    <message>
      <source>Guessed readings, to be checked: {count}</source>
      <translation>推測的讀音，請核對：{count}</translation>
    </message>
    <message>
      <source>Handout</source>
      <translation>講義</translation>
    </message>
    <message>
      <source>Handout as a web page</source>
      <translation>網頁講義</translation>
    </message>
    <message>
      <source>Handout to edit in Word</source>
      <translation>可用 Word 編輯的講義</translation>
    </message>
    <message>
      <source>Handout to print</source>
      <translation>列印用講義</translation>
    </message>
    <message>
      <source>Hard</source>
      <translation>有點難</translation>
    </message>
    <message>
      <source>Hear it again</source>
      <translation>再聽一次</translation>
    </message>
    <message>
      <source>Hear it synthesised</source>
      <translation>聽合成語音</translation>
    </message>
    <message>
      <source>Hear it, and recall the meaning</source>
      <translation>聽發音，回想意思</translation>
    </message>
    <message>
      <source>Hear it, and type the romanisation</source>
      <translation>聽發音，輸入羅馬字</translation>
    </message>
    <message>
      <source>Hear the model</source>
      <translation>聽示範</translation>
    </message>
    <message>
      <source>Hear yourself</source>
      <translation>聽自己</translation>
    </message>
    <message>
      <source>Here</source>
      <translation>句中</translation>
    </message>
    <message>
      <source>Hidden sheets, skipped: {count}</source>
      <translation>略過的隱藏工作表：{count}</translation>
    </message>
    <message>
      <source>High and low differ from voice to voice. Hear these five words, then record yourself saying them in your everyday voice.</source>
      <translation>每個人聲音的高低不同。先聽這五個字，再用平常的聲音唸一遍並錄下來。</translation>
    </message>
    <message>
      <source>History</source>
      <translation>查詢紀錄</translation>
    </message>
    <message>
      <source>How Taiwanese is spelled</source>
      <translation>台語的拼寫方式</translation>
    </message>
    <message>
      <source>How well did you know it?</source>
      <translation>您記得多清楚？</translation>
    </message>
    <message>
      <source>IPA</source>
      <translation>國際音標</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>匯入</translation>
    </message>
    <message>
      <source>Import a spreadsheet (CSV)…</source>
      <translation>匯入試算表（CSV）…</translation>
    </message>
    <message>
      <source>Import, export</source>
      <translation>匯入、匯出</translation>
    </message>
    <message>
      <source>Initials</source>
      <translation>聲母</translation>
    </message>
    <message>
      <source>Installed</source>
      <translation>已安裝</translation>
    </message>
    <message>
      <source>Is this right?</source>
      <translation>這樣對嗎？</translation>
    </message>
    <message>
      <source>It cannot be saved there. Close the file in other programs, or choose another folder.</source>
      <translation>無法存到這個位置。請先在其他程式關閉這個檔案，或改選別的資料夾。</translation>
    </message>
    <message>
      <source>It could not finish. What you had still works.</source>
      <translation>沒有完成，原有的資料仍可使用。</translation>
    </message>
    <message>
      <source>Join the lines</source>
      <translation>把斷行接起來</translation>
    </message>
    <message>
      <source>Join to the next syllable</source>
      <translation>和下一個音節連讀</translation>
    </message>
    <message>
      <source>Keys</source>
      <translation>快速鍵</translation>
    </message>
    <message>
      <source>Knew it</source>
      <translation>記得</translation>
    </message>
    <message>
      <source>Larger text</source>
      <translation>放大文字</translation>
    </message>
    <message>
      <source>Later sentences</source>
      <translation>後面的句子</translation>
    </message>
    <message>
      <source>Lead-in silence</source>
      <translation>開頭靜音</translation>
    </message>
    <message>
      <source>Learning readings and translations</source>
      <translation>正在學習讀音與翻譯</translation>
    </message>
    <message>
      <source>Leave</source>
      <translation>離開</translation>
    </message>
    <message>
      <source>Lesson</source>
      <translation>課文</translation>
    </message>
    <message>
      <source>Lessons and texts</source>
      <translation>課文與文字檔</translation>
    </message>
    <message>
      <source>Licence: {names}</source>
      <translation>授權：{names}</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>淺色</translation>
    </message>
    <message>
      <source>Listening drill</source>
      <translation>聽力練習</translation>
    </message>
    <message>
      <source>Listening…</source>
      <translation>請說…</translation>
    </message>
    <message>
      <source>Lists</source>
      <translation>清單</translation>
    </message>
    <message>
      <source>Literary reading</source>
      <translation>文讀音</translation>
    </message>
    <message>
      <source>Look up a word, and hear it</source>
      <translation>查一個詞，聽它怎麼唸</translation>
    </message>
    <message>
      <source>Make a worksheet…</source>
      <translation>製作學習單…</translation>
    </message>
    <message>
      <source>Make it neutral</source>
      <translation>改為輕聲</translation>
    </message>
    <message>
      <source>Make the voice</source>
      <translation>製作語音</translation>
    </message>
    <message>
      <source>Make your own voice</source>
      <translation>製作自己的語音</translation>
    </message>
    <message>
      <source>Making the voice</source>
      <translation>正在製作語音</translation>
    </message>
    <message>
      <source>Mandarin</source>
      <translation>華語</translation>
    </message>
    <message>
      <source>Mandarin and English are translated; Taiwanese is read, however it is written.
You can also drop a text or Word file here.</source>
      <translation>華語和英語會翻譯成台語；台語不論寫成漢字或羅馬字都能讀。
也可以把文字檔或 Word 檔拖到這裡。</translation>
    </message>
    <message>
      <source>Mandarin, Taiwanese, romanisation or English</source>
      <translation>華語、台語、羅馬字或英語</translation>
    </message>
    <message>
      <source>Manner</source>
      <translation>朗讀方式</translation>
    </message>
    <message>
      <source>Mark the tones</source>
      <translation>標聲調</translation>
    </message>
    <message>
      <source>Matching</source>
      <translation>配合題</translation>
    </message>
    <message>
      <source>Matching: {count}</source>
      <translation>相符：{count}</translation>
    </message>
    <message>
      <source>Microphone level</source>
      <translation>麥克風音量</translation>
    </message>
    <message>
      <source>Most questions</source>
      <translation>最多題數</translation>
    </message>
    <message>
      <source>Move the tone-group boundary</source>
      <translation>移動變調組的界線</translation>
    </message>
    <message>
      <source>My voice</source>
      <translation>我的聲音</translation>
    </message>
    <message>
      <source>My words</source>
      <translation>自訂詞</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>名稱</translation>
    </message>
    <message>
      <source>Nasal vowels</source>
      <translation>鼻化韻母</translation>
    </message>
    <message>
      <source>Nearest examples</source>
      <translation>最相近的例句</translation>
    </message>
    <message>
      <source>New lesson</source>
      <translation>新課文</translation>
    </message>
    <message>
      <source>New list</source>
      <translation>新增清單</translation>
    </message>
    <message>
      <source>New list…</source>
      <translation>新增清單…</translation>
    </message>
    <message>
      <source>Next</source>
      <translation>下一句</translation>
    </message>
    <message>
      <source>Next question</source>
      <translation>下一題</translation>
    </message>
    <message>
      <source>Next syllable</source>
      <translation>下一個音節</translation>
    </message>
    <message>
      <source>No exact match. These come close:</source>
      <translation>沒有完全相符的，以下是相近的：</translation>
    </message>
    <message>
      <source>No microphone was found. Connect one and try again.</source>
      <translation>找不到麥克風。請接上後再試一次。</translation>
    </message>
    <message>
      <source>No voice was heard. Speak up, nearer to the microphone.</source>
      <translation>沒有收到說話聲。請靠近麥克風，大聲一點。</translation>
    </message>
    <message>
      <source>No word has this syllable</source>
      <translation>沒有詞含這個音節</translation>
    </message>
    <message>
      <source>Normal text</source>
      <translation>原始大小</translation>
    </message>
    <message>
      <source>Not quite. Compare it with the answer.</source>
      <translation>不太對，請和答案比較。</translation>
    </message>
    <message>
      <source>Not saved: {reason}</source>
      <translation>沒有儲存：{reason}</translation>
    </message>
    <message>
      <source>Not {chosen}. It was {answer}, {shape}</source>
      <translation>不是{chosen}。答案是 {answer}，{shape}</translation>
    </message>
    <message>
      <source>Notebook</source>
      <translation>筆記本</translation>
    </message>
    <message>
      <source>Nothing found</source>
      <translation>找不到</translation>
    </message>
    <message>
      <source>Nothing is due</source>
      <translation>目前沒有要複習的字卡</translation>
    </message>
    <message>
      <source>Nothing is left to check.</source>
      <translation>沒有待確認的地方了。</translation>
    </message>
    <message>
      <source>Nothing to review</source>
      <translation>沒有可以複習的內容</translation>
    </message>
    <message>
      <source>On its own</source>
      <translation>單獨唸</translation>
    </message>
    <message>
      <source>On its own, {syllable} has {tone}.</source>
      <translation>{syllable} 的本調是{tone}。</translation>
    </message>
    <message>
      <source>One file, from which other computers install with no download</source>
      <translation>存成單一檔案，其他電腦不必下載就能安裝</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>開啟</translation>
    </message>
    <message>
      <source>Open a file…</source>
      <translation>開啟檔案…</translation>
    </message>
    <message>
      <source>Open entry</source>
      <translation>查看詞條</translation>
    </message>
    <message>
      <source>Opposites</source>
      <translation>反義詞</translation>
    </message>
    <message>
      <source>Other topics</source>
      <translation>其他分類</translation>
    </message>
    <message>
      <source>Output</source>
      <translation>輸出裝置</translation>
    </message>
    <message>
      <source>POJ</source>
      <translation>白話字</translation>
    </message>
    <message>
      <source>Pages: {count}</source>
      <translation>共 {count} 頁</translation>
    </message>
    <message>
      <source>Pairs that differ only in tone</source>
      <translation>只差聲調的詞</translation>
    </message>
    <message>
      <source>Phrasebook</source>
      <translation>常用語句</translation>
    </message>
    <message>
      <source>Pick a version of it</source>
      <translation>選擇其中一種唸法</translation>
    </message>
    <message>
      <source>Pitch</source>
      <translation>音高</translation>
    </message>
    <message>
      <source>Play</source>
      <translation>播放</translation>
    </message>
    <message>
      <source>Play all</source>
      <translation>全部播放</translation>
    </message>
    <message>
      <source>Play from its sentence on</source>
      <translation>從該句往下播放</translation>
    </message>
    <message>
      <source>Play from the selected sentence</source>
      <translation>從選取的句子往下播放</translation>
    </message>
    <message>
      <source>Play it in its dictionary tone</source>
      <translation>播放該音節的本調</translation>
    </message>
    <message>
      <source>Play its sentence</source>
      <translation>播放該句</translation>
    </message>
    <message>
      <source>Play its word</source>
      <translation>播放該詞</translation>
    </message>
    <message>
      <source>Play the selected syllable</source>
      <translation>播放選取的音節</translation>
    </message>
    <message>
      <source>Play {text}</source>
      <translation>播放 {text}</translation>
    </message>
    <message>
      <source>Point at a syllable for its hint.</source>
      <translation>把游標移到音節上，可以看它的提示。</translation>
    </message>
    <message>
      <source>Practice</source>
      <translation>練習</translation>
    </message>
    <message>
      <source>Press 1 if it is, or correct it below.</source>
      <translation>正確請按 1，否則請在下方修改。</translation>
    </message>
    <message>
      <source>Press 1 or 2 to pick, or F7 to skip.</source>
      <translation>按 1 或 2 選擇，按 F7 略過。</translation>
    </message>
    <message>
      <source>Press Record and say each syllable as it appears, slowly and steadily. The commonest come first. Every take is kept on this computer, so you can stop and go on later.</source>
      <translation>按下「錄音」，把出現的音節一個一個慢慢唸穩。最常用的排在前面。每段錄音都存在這台電腦，可以隨時停下，之後再繼續。</translation>
    </message>
    <message>
      <source>Press Start, listen, then choose an answer or type its number.</source>
      <translation>按「開始」，聽完後點選答案或輸入它的數字。</translation>
    </message>
    <message>
      <source>Press the star on any word or sentence to keep it here.</source>
      <translation>在詞語或句子旁按下星號，就會收在這裡。</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>預覽</translation>
    </message>
    <message>
      <source>Preview and print…</source>
      <translation>預覽與列印…</translation>
    </message>
    <message>
      <source>Previous</source>
      <translation>上一句</translation>
    </message>
    <message>
      <source>Previous syllable</source>
      <translation>上一個音節</translation>
    </message>
    <message>
      <source>Print…</source>
      <translation>列印…</translation>
    </message>
    <message>
      <source>Progress</source>
      <translation>進度</translation>
    </message>
    <message>
      <source>Pronunciation around Taiwan</source>
      <translation>各地語音差異</translation>
    </message>
    <message>
      <source>Quanzhou accent</source>
      <translation>泉州腔</translation>
    </message>
    <message>
      <source>Quit</source>
      <translation>結束</translation>
    </message>
    <message>
      <source>Quit now?</source>
      <translation>現在就結束？</translation>
    </message>
    <message>
      <source>Read it as a sentence</source>
      <translation>當作句子來唸</translation>
    </message>
    <message>
      <source>Reading</source>
      <translation>讀音</translation>
    </message>
    <message>
      <source>Ready: {count} entries.</source>
      <translation>完成，共 {count} 個詞條。</translation>
    </message>
    <message>
      <source>Record</source>
      <translation>錄音</translation>
    </message>
    <message>
      <source>Recorded by the Ministry of Education</source>
      <translation>教育部真人錄音</translation>
    </message>
    <message>
      <source>Recorded voice</source>
      <translation>真人錄音語音</translation>
    </message>
    <message>
      <source>Redo the correction</source>
      <translation>重做修改</translation>
    </message>
    <message>
      <source>Remembered. It is in the notebook, under My words.</source>
      <translation>記住了，收在筆記本的「自訂詞」裡。</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>移除</translation>
    </message>
    <message>
      <source>Removed from “{name}”</source>
      <translation>已從「{name}」移除</translation>
    </message>
    <message>
      <source>Rename the list</source>
      <translation>重新命名清單</translation>
    </message>
    <message>
      <source>Rename…</source>
      <translation>重新命名…</translation>
    </message>
    <message>
      <source>Repeat</source>
      <translation>再唸一次</translation>
    </message>
    <message>
      <source>Replace</source>
      <translation>取代</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>查詢結果</translation>
    </message>
    <message>
      <source>Review</source>
      <translation>複習</translation>
    </message>
    <message>
      <source>Right.</source>
      <translation>答對了。</translation>
    </message>
    <message>
      <source>Right: {answer}, {shape}</source>
      <translation>答對了：{answer}，{shape}</translation>
    </message>
    <message>
      <source>Romanisation</source>
      <translation>拼音系統</translation>
    </message>
    <message>
      <source>Rough guess, which may be wrong: {text}</source>
      <translation>粗略猜測，可能有誤：{text}</translation>
    </message>
    <message>
      <source>Rows</source>
      <translation>要印的列</translation>
    </message>
    <message>
      <source>Rows imported: {count}</source>
      <translation>已匯入 {count} 列</translation>
    </message>
    <message>
      <source>Rows left out: {count}</source>
      <translation>略過 {count} 列</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>儲存</translation>
    </message>
    <message>
      <source>Save as PDF…</source>
      <translation>存成 PDF…</translation>
    </message>
    <message>
      <source>Save as WAV…</source>
      <translation>存成 WAV…</translation>
    </message>
    <message>
      <source>Save as a file…</source>
      <translation>存成檔案…</translation>
    </message>
    <message>
      <source>Save as a lesson…</source>
      <translation>另存課文…</translation>
    </message>
    <message>
      <source>Save as a web page…</source>
      <translation>存成網頁…</translation>
    </message>
    <message>
      <source>Save for Word…</source>
      <translation>存成 Word 檔…</translation>
    </message>
    <message>
      <source>Save the lesson</source>
      <translation>儲存課文</translation>
    </message>
    <message>
      <source>Save the lesson?</source>
      <translation>要儲存課文嗎？</translation>
    </message>
    <message>
      <source>Save the recording…</source>
      <translation>儲存錄音…</translation>
    </message>
    <message>
      <source>Saved {name}</source>
      <translation>已儲存 {name}</translation>
    </message>
    <message>
      <source>Saving…</source>
      <translation>正在儲存…</translation>
    </message>
    <message>
      <source>Say it and compare</source>
      <translation>跟著唸，比聲調</translation>
    </message>
    <message>
      <source>Say this</source>
      <translation>請唸唸看</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>查詢</translation>
    </message>
    <message>
      <source>See and hear how a sentence is really said</source>
      <translation>看一看、聽一聽，句子實際上怎麼唸</translation>
    </message>
    <message>
      <source>See the meaning, and say it</source>
      <translation>看意思，說出台語</translation>
    </message>
    <message>
      <source>Senses</source>
      <translation>釋義</translation>
    </message>
    <message>
      <source>Sentences</source>
      <translation>句子</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>設定</translation>
    </message>
    <message>
      <source>Settings…</source>
      <translation>設定…</translation>
    </message>
    <message>
      <source>Sheets with no Taiwanese words, skipped: {count}</source>
      <translation>沒有台語語詞而略過的工作表：{count}</translation>
    </message>
    <message>
      <source>Show</source>
      <translation>顯示</translation>
    </message>
    <message>
      <source>Show a rough guess</source>
      <translation>顯示粗略猜測</translation>
    </message>
    <message>
      <source>Show the answer</source>
      <translation>看答案</translation>
    </message>
    <message>
      <source>Show the log</source>
      <translation>顯示記錄檔</translation>
    </message>
    <message>
      <source>Shown but not spoken: {parts}</source>
      <translation>只顯示、不會唸出來：{parts}</translation>
    </message>
    <message>
      <source>Side panel</source>
      <translation>側邊面板</translation>
    </message>
    <message>
      <source>Similar real examples</source>
      <translation>相似的真實例句</translation>
    </message>
    <message>
      <source>Skip</source>
      <translation>略過</translation>
    </message>
    <message>
      <source>Slower</source>
      <translation>慢一點</translation>
    </message>
    <message>
      <source>Slower, faster</source>
      <translation>慢一點、快一點</translation>
    </message>
    <message>
      <source>Smaller text</source>
      <translation>縮小文字</translation>
    </message>
    <message>
      <source>Smaller, larger text</source>
      <translation>縮小、放大文字</translation>
    </message>
    <message>
      <source>Some lines break off in mid-sentence, which gives their ends the wrong tone.</source>
      <translation>有幾行在句子中間斷開，行尾的聲調會唸錯。</translation>
    </message>
    <message>
      <source>Something went wrong</source>
      <translation>發生錯誤</translation>
    </message>
    <message>
      <source>Sounds</source>
      <translation>發音</translation>
    </message>
    <message>
      <source>Space</source>
      <translation>空白鍵</translation>
    </message>
    <message>
      <source>Speech</source>
      <translation>語音</translation>
    </message>
    <message>
      <source>Speed</source>
      <translation>速度</translation>
    </message>
    <message>
      <source>Speed {speed}×</source>
      <translation>速度 {speed}×</translation>
    </message>
    <message>
      <source>Spreadsheet</source>
      <translation>試算表</translation>
    </message>
    <message>
      <source>Star this sentence</source>
      <translation>收藏這個句子</translation>
    </message>
    <message>
      <source>Star this word</source>
      <translation>收藏這個詞</translation>
    </message>
    <message>
      <source>Starred</source>
      <translation>我的收藏</translation>
    </message>
    <message>
      <source>Starred in the notebook</source>
      <translation>已收藏在筆記本</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>開始</translation>
    </message>
    <message>
      <source>Stop</source>
      <translation>停止</translation>
    </message>
    <message>
      <source>Stop reviewing this card</source>
      <translation>不再複習這張字卡</translation>
    </message>
    <message>
      <source>Stopped. What you had still works.</source>
      <translation>已停止，原有的資料仍可使用。</translation>
    </message>
    <message>
      <source>Subtitles timed to the audio</source>
      <translation>配合聲音的字幕</translation>
    </message>
    <message>
      <source>Syllable by syllable</source>
      <translation>逐字唸本調</translation>
    </message>
    <message>
      <source>Syllables</source>
      <translation>音節</translation>
    </message>
    <message>
      <source>Syllables. Arrows move, Space plays one, Enter plays its word.</source>
      <translation>音節。方向鍵移動，空白鍵播放音節，Enter 播放整個詞。</translation>
    </message>
    <message>
      <source>Synonyms</source>
      <translation>近義詞</translation>
    </message>
    <message>
      <source>Synthesised: the recording plays only at normal speed</source>
      <translation>這是合成語音：真人錄音只以正常速度播放</translation>
    </message>
    <message>
      <source>Taigilex could not get its data ready</source>
      <translation>Taigilex 無法準備資料</translation>
    </message>
    <message>
      <source>Taiwanese</source>
      <translation>台語</translation>
    </message>
    <message>
      <source>Teach Taigilex your own words</source>
      <translation>把您自己的詞教給 Taigilex</translation>
    </message>
    <message>
      <source>Text</source>
      <translation>文字</translation>
    </message>
    <message>
      <source>Text box</source>
      <translation>輸入框</translation>
    </message>
    <message>
      <source>Text size</source>
      <translation>文字大小</translation>
    </message>
    <message>
      <source>That cannot name a voice. Choose a plain name.</source>
      <translation>這個名稱不能用。請取一個簡單的名稱。</translation>
    </message>
    <message>
      <source>That did not work</source>
      <translation>無法完成</translation>
    </message>
    <message>
      <source>That is not a Taiwanese syllable. Try tsiah8 or chia̍h.</source>
      <translation>這不是台語的音節。試試 tsiah8 或 chia̍h。</translation>
    </message>
    <message>
      <source>That is too long. Compare a sentence at a time.</source>
      <translation>內容太長了。請一次比對一句。</translation>
    </message>
    <message>
      <source>That reading is not POJ or Tâi-lô. Type it like tsiah8-png7.</source>
      <translation>這個讀音不是白話字或台羅。請照 tsiah8-png7 的樣子輸入。</translation>
    </message>
    <message>
      <source>That sounded like other words. Say just this, once.</source>
      <translation>聽起來像是別的詞句。請只唸這段內容，唸一次就好。</translation>
    </message>
    <message>
      <source>That was too loud. Move back, or turn the microphone down.</source>
      <translation>聲音太大，破音了。請離遠一點，或調低麥克風音量。</translation>
    </message>
    <message>
      <source>The Taiwanese above is a rough guess, and may be wrong.</source>
      <translation>上面的台語只是粗略猜測，可能有誤。</translation>
    </message>
    <message>
      <source>The best {count} results</source>
      <translation>最相符的 {count} 筆結果</translation>
    </message>
    <message>
      <source>The build was cut short. Close other programs and try again.</source>
      <translation>建置中斷了，可能是記憶體不足。請關閉其他程式再試一次。</translation>
    </message>
    <message>
      <source>The characters and the syllables differ in number.</source>
      <translation>漢字的字數和讀音的音節數不一樣。</translation>
    </message>
    <message>
      <source>The data is damaged. Start Taigilex again to repair it.</source>
      <translation>資料損壞了。請重新啟動 Taigilex 來修復。</translation>
    </message>
    <message>
      <source>The details are in {path}</source>
      <translation>詳細資料記錄在 {path}</translation>
    </message>
    <message>
      <source>The disk is full. Free some space and try again.</source>
      <translation>磁碟空間不足。請清出一些空間再試一次。</translation>
    </message>
    <message>
      <source>The download failed. Check the network and try again, or choose “From a folder…”.</source>
      <translation>下載失敗。請檢查網路後再試一次，或改從資料夾安裝。</translation>
    </message>
    <message>
      <source>The file cannot be opened. It may have been moved, or be locked.</source>
      <translation>無法開啟檔案，它可能已被移走，或沒有讀取權限。</translation>
    </message>
    <message>
      <source>The file is damaged or locked. Open it in its own program and save it again.</source>
      <translation>檔案已損壞或有密碼保護。請用原本的程式開啟，再重新存檔。</translation>
    </message>
    <message>
      <source>The file is locked with a password. Save a copy without one.</source>
      <translation>這個檔案有密碼保護，請另存一份沒有密碼的檔案。</translation>
    </message>
    <message>
      <source>The file is too large. Split it into smaller ones.</source>
      <translation>檔案太大，請分成幾個較小的檔案。</translation>
    </message>
    <message>
      <source>The file with the packs</source>
      <translation>資料包檔案</translation>
    </message>
    <message>
      <source>The first row must name the columns: 漢字, 羅馬字, 華語, 英語.</source>
      <translation>第一列必須是欄位名稱：漢字、羅馬字、華語、英語。</translation>
    </message>
    <message>
      <source>The folder with the packs</source>
      <translation>存放資料包的資料夾</translation>
    </message>
    <message>
      <source>The letters are right, but not every tone.</source>
      <translation>字母對了，但有聲調不對。</translation>
    </message>
    <message>
      <source>The microphone is not allowed, or is muted or busy. See the system's privacy settings.</source>
      <translation>麥克風未獲允許、已靜音或正被佔用。請到系統的隱私權設定允許 Taigilex 使用。</translation>
    </message>
    <message>
      <source>The microphone stopped answering. Plug it in again.</source>
      <translation>麥克風沒有回應了。請重新接上。</translation>
    </message>
    <message>
      <source>The notebook cannot be used just now. Close other Taigilex windows and try again.</source>
      <translation>目前無法使用筆記本。請關閉其他 Taigilex 視窗再試一次。</translation>
    </message>
    <message>
      <source>The notebook was damaged. It is kept, and a new one begun.</source>
      <translation>筆記本損壞了。原檔已另外保留，並建立了新的筆記本。</translation>
    </message>
    <message>
      <source>The open lesson</source>
      <translation>目前的課文</translation>
    </message>
    <message>
      <source>The packs' files are missing from it, or damaged. Copy it again, or download.</source>
      <translation>裡面缺少資料包的檔案，或檔案已損壞。請重新複製，或改用下載。</translation>
    </message>
    <message>
      <source>The printer did not take the pages.</source>
      <translation>印表機沒有收到這些頁面。</translation>
    </message>
    <message>
      <source>The selected word</source>
      <translation>選取的詞</translation>
    </message>
    <message>
      <source>The server asks for a pause; going on in {time}</source>
      <translation>伺服器要求暫停，{time} 後繼續</translation>
    </message>
    <message>
      <source>The settings were damaged, and are kept as {path}</source>
      <translation>設定檔已損壞，原檔保留在 {path}</translation>
    </message>
    <message>
      <source>The spelling that you type in</source>
      <translation>輸入所用的拼音系統</translation>
    </message>
    <message>
      <source>The text gives {given} for {han}, but in this word it is {expected}.</source>
      <translation>課文把「{han}」標成 {given}，但在這個詞裡唸 {expected}。</translation>
    </message>
    <message>
      <source>The text gives {given} for {han}; the dictionary has {expected}.</source>
      <translation>課文把「{han}」標成 {given}，辭典是 {expected}。</translation>
    </message>
    <message>
      <source>The text gives {given} for {han}; the dictionary's tone is {expected}.</source>
      <translation>課文把「{han}」標成 {given}，辭典的聲調是 {expected}。</translation>
    </message>
    <message>
      <source>The text's language</source>
      <translation>文字的語言</translation>
    </message>
    <message>
      <source>The text's romanisation has {given}, which matches no character.</source>
      <translation>課文的羅馬字多了 {given}，沒有對應的漢字。</translation>
    </message>
    <message>
      <source>The text's romanisation leaves out {han} ({expected}).</source>
      <translation>課文的羅馬字漏了「{han}」（{expected}）。</translation>
    </message>
    <message>
      <source>The voice's name</source>
      <translation>語音名稱</translation>
    </message>
    <message>
      <source>The wide grey line is the model's pitch, and the thin one yours. Click a syllable to hear both.</source>
      <translation>灰色粗線是示範的音高，細線是您的。點一下音節，可以接連聽兩者。</translation>
    </message>
    <message>
      <source>The window reads up to {count} characters. For more, use `taigilex say --file`.</source>
      <translation>視窗最多處理 {count} 個字，更長的文章請用 `taigilex say --file`。</translation>
    </message>
    <message>
      <source>Theme</source>
      <translation>外觀</translation>
    </message>
    <message>
      <source>There are too few words for this exercise. Try another.</source>
      <translation>語詞太少，不夠出這種題目。請換一種題型。</translation>
    </message>
    <message>
      <source>There is already a voice named {name}.</source>
      <translation>已經有名為「{name}」的語音。</translation>
    </message>
    <message>
      <source>There is no downloaded pack to save. Those that came with Taigilex need no saving.</source>
      <translation>沒有已下載的資料包可存。Taigilex 內附的資料包不需另存。</translation>
    </message>
    <message>
      <source>There is no sound output. Connect a speaker.</source>
      <translation>找不到可用的聲音輸出。請接上喇叭或耳機，或改存成 WAV 檔。</translation>
    </message>
    <message>
      <source>This PDF has no text that can be read. Use the original, or text recognition (OCR).</source>
      <translation>這個 PDF 沒有可讀取的文字，可能是掃描檔。請改用原始文件，或先做文字辨識（OCR）。</translation>
    </message>
    <message>
      <source>This happens once, and needs no network.</source>
      <translation>只有第一次需要準備，不必連上網路。</translation>
    </message>
    <message>
      <source>This is a fault in Taigilex. You can carry on working.</source>
      <translation>這是 Taigilex 本身的錯誤，您可以繼續使用。</translation>
    </message>
    <message>
      <source>This is not a Taigilex lesson, or it is damaged.</source>
      <translation>這不是 Taigilex 的課文檔，或檔案已損壞。</translation>
    </message>
    <message>
      <source>This is the English of its Mandarin equivalent, and may not all fit.</source>
      <translation>這是對應華語詞的英語，不一定每個意思都適用。</translation>
    </message>
    <message>
      <source>This is the built-in data. The full dictionary and a recorded voice are free.</source>
      <translation>目前使用內建資料。完整辭典和真人錄音語音都可以免費下載。</translation>
    </message>
    <message>
      <source>This kind of file cannot be read. Save it as .docx or UTF-8 text, or paste its text.</source>
      <translation>無法讀取這種檔案。請另存成 .docx 或 UTF-8 純文字檔，或直接貼上文字。</translation>
    </message>
    <message>
      <source>This list is empty</source>
      <translation>這份清單是空的</translation>
    </message>
    <message>
      <source>This needs another pack. Get it under Data.</source>
      <translation>這需要另一個資料包，請到「資料」取得。</translation>
    </message>
    <message>
      <source>This panel then tells why the tone changed, and lets you correct it.</source>
      <translation>這裡會說明為什麼變調，也可以在這裡修改。</translation>
    </message>
    <message>
      <source>This sentence is Mandarin</source>
      <translation>這一句是華語</translation>
    </message>
    <message>
      <source>This sentence is Taiwanese</source>
      <translation>這一句是台語</translation>
    </message>
    <message>
      <source>This text has no Taiwanese to speak.</source>
      <translation>這段文字沒有可以唸的台語。</translation>
    </message>
    <message>
      <source>This voice has no recording for {syllables}</source>
      <translation>這個語音缺少 {syllables} 的錄音</translation>
    </message>
    <message>
      <source>This voice is far from your range. Is it someone else's turn?</source>
      <translation>這個聲音和您的音域差很多。是換人唸了嗎？</translation>
    </message>
    <message>
      <source>This word has no entry in the dictionary.</source>
      <translation>辭典沒有收錄這個詞。</translation>
    </message>
    <message>
      <source>Those were all on one pitch. Make high and low further apart.</source>
      <translation>這幾個字的音高都一樣。請把高低唸得更分明。</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>標題</translation>
    </message>
    <message>
      <source>Title rows, skipped: {count}</source>
      <translation>略過的標題列：{count}</translation>
    </message>
    <message>
      <source>Titles, lists and other structure</source>
      <translation>標題、編號等課文結構</translation>
    </message>
    <message>
      <source>To learn something new, choose a list or a topic on the left.</source>
      <translation>想學新的內容，請在左邊選一份清單或一個主題。</translation>
    </message>
    <message>
      <source>Tone change</source>
      <translation>變調</translation>
    </message>
    <message>
      <source>Tone digits</source>
      <translation>數字調</translation>
    </message>
    <message>
      <source>Tone marks</source>
      <translation>調號</translation>
    </message>
    <message>
      <source>Tones</source>
      <translation>聲調</translation>
    </message>
    <message>
      <source>Tones of real words</source>
      <translation>詞語的聲調</translation>
    </message>
    <message>
      <source>Tones of syllables</source>
      <translation>音節的聲調</translation>
    </message>
    <message>
      <source>Topics</source>
      <translation>分類索引</translation>
    </message>
    <message>
      <source>Translations and tones are worked out by machine, and can be wrong.</source>
      <translation>翻譯和變調由電腦推算，可能有誤。</translation>
    </message>
    <message>
      <source>Try again</source>
      <translation>再試一次</translation>
    </message>
    <message>
      <source>Try fewer characters, leave out the tones, or put * for the part you don't know.</source>
      <translation>試著少打幾個字、省略聲調，或用 * 代替不確定的部分。</translation>
    </message>
    <message>
      <source>Try the voice</source>
      <translation>試聽</translation>
    </message>
    <message>
      <source>Type a syllable</source>
      <translation>輸入一個音節</translation>
    </message>
    <message>
      <source>Type another…</source>
      <translation>自行輸入…</translation>
    </message>
    <message>
      <source>Type it in Mandarin, Taiwanese characters, romanisation or English.
Tones and hyphens are optional. * stands for anything, and ? for one character.</source>
      <translation>可以輸入華語、台語漢字、羅馬字或英語。
聲調和連字號可以省略。* 代表任何內容，? 代表一個字。</translation>
    </message>
    <message>
      <source>Type or open a text in Sentences, and its words will be here.</source>
      <translation>在「句子」輸入或開啟課文，裡面的詞就會出現在這裡。</translation>
    </message>
    <message>
      <source>Type or paste Mandarin, Taiwanese or English</source>
      <translation>輸入或貼上華語、台語或英語</translation>
    </message>
    <message>
      <source>Type the reading in POJ or Tâi-lô, or leave it empty to have it looked up.</source>
      <translation>讀音請用白話字或台羅；留空就自動查詢。</translation>
    </message>
    <message>
      <source>Type the reading in POJ or Tâi-lô, with marks or digits: tsiah8-png7.</source>
      <translation>漢字和讀音必填，一個字一個音節。讀音請用白話字或台羅，調號或數字都可以，例如 tsiah8-png7。</translation>
    </message>
    <message>
      <source>Tâi-lô</source>
      <translation>台羅</translation>
    </message>
    <message>
      <source>Unclear: {count}</source>
      <translation>不確定：{count}</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>復原</translation>
    </message>
    <message>
      <source>Undo the correction</source>
      <translation>復原修改</translation>
    </message>
    <message>
      <source>Use instead</source>
      <translation>改用</translation>
    </message>
    <message>
      <source>Voice</source>
      <translation>語音</translation>
    </message>
    <message>
      <source>Vowels</source>
      <translation>元音韻母</translation>
    </message>
    <message>
      <source>Waiting for another setup</source>
      <translation>正在等候另一個安裝程序</translation>
    </message>
    <message>
      <source>Welcome to Taigilex</source>
      <translation>歡迎使用 Taigilex</translation>
    </message>
    <message>
      <source>Well heard, but it is written in the tones before they change.</source>
      <translation>聽得沒錯，不過書寫時要標本調。</translation>
    </message>
    <message>
      <source>What a card asks</source>
      <translation>字卡的考法</translation>
    </message>
    <message>
      <source>What the marks mean</source>
      <translation>記號的意思</translation>
    </message>
    <message>
      <source>What to review</source>
      <translation>複習的內容</translation>
    </message>
    <message>
      <source>Which one reads right?</source>
      <translation>哪一行是正確的？</translation>
    </message>
    <message>
      <source>Which reading is right?</source>
      <translation>哪一個讀音才對？</translation>
    </message>
    <message>
      <source>Which tone do you hear?</source>
      <translation>您聽到的是第幾聲？</translation>
    </message>
    <message>
      <source>Which tone does the word end on?</source>
      <translation>這個詞的最後一個音節是第幾聲？</translation>
    </message>
    <message>
      <source>Which tone sounds right?</source>
      <translation>哪一個聲調才對？</translation>
    </message>
    <message>
      <source>Which tone will it change to?</source>
      <translation>它會變成第幾聲？</translation>
    </message>
    <message>
      <source>Which word do you hear?</source>
      <translation>您聽到的是哪個詞？</translation>
    </message>
    <message>
      <source>Which word is right?</source>
      <translation>哪一個詞才對？</translation>
    </message>
    <message>
      <source>Whole sentences need the English pack.</source>
      <translation>整句翻譯需要英語資料包。</translation>
    </message>
    <message>
      <source>With tone marks or digits</source>
      <translation>調號或數字調都可以</translation>
    </message>
    <message>
      <source>Words and sentences</source>
      <translation>詞語與句子</translation>
    </message>
    <message>
      <source>Words for {thing} around Taiwan</source>
      <translation>「{thing}」的各地說法</translation>
    </message>
    <message>
      <source>Words that keep only their first reading: {count}</source>
      <translation>只保留第一個讀音的語詞：{count}</translation>
    </message>
    <message>
      <source>Words with romanisation in place of characters: {count}</source>
      <translation>以羅馬字代替漢字的語詞：{count}</translation>
    </message>
    <message>
      <source>Words with this syllable</source>
      <translation>含這個音節的詞</translation>
    </message>
    <message>
      <source>Work is going on, so the language changes at the next start.</source>
      <translation>還有工作在進行，語言會在下次啟動時更換。</translation>
    </message>
    <message>
      <source>Worksheet</source>
      <translation>學習單</translation>
    </message>
    <message>
      <source>Write the romanisation</source>
      <translation>寫拼音</translation>
    </message>
    <message>
      <source>Written by a model</source>
      <translation>由模型撰寫</translation>
    </message>
    <message>
      <source>Wrong language?</source>
      <translation>語言判斷錯了？</translation>
    </message>
    <message>
      <source>You already have the packs in that file.</source>
      <translation>檔案裡的資料包都已經安裝了。</translation>
    </message>
    <message>
      <source>You can change both in Settings.</source>
      <translation>之後都可以在「設定」更改。</translation>
    </message>
    <message>
      <source>You can close this and keep working.</source>
      <translation>可以先關閉這個視窗，繼續使用。</translation>
    </message>
    <message>
      <source>Your changes in the Sentences tab have not been saved.</source>
      <translation>「句子」分頁的修改還沒有儲存。</translation>
    </message>
    <message>
      <source>Your data is in {path}</source>
      <translation>您的資料存放在 {path}</translation>
    </message>
    <message>
      <source>Your own word</source>
      <translation>自訂詞</translation>
    </message>
    <message>
      <source>Your range is {low}–{high} Hz. Find it again</source>
      <translation>您的音域是 {low}–{high} Hz。重新測量</translation>
    </message>
    <message>
      <source>Zhangzhou accent</source>
      <translation>漳州腔</translation>
    </message>
    <message>
      <source>Zhuyin</source>
      <translation>方音符號</translation>
    </message>
    <message>
      <source>a guess</source>
      <translation>推測</translation>
    </message>
    <message>
      <source>again soon</source>
      <translation>稍後再問</translation>
    </message>
    <message>
      <source>another accent</source>
      <translation>其他腔調</translation>
    </message>
    <message>
      <source>close to</source>
      <translation>近似</translation>
    </message>
    <message>
      <source>colloquial</source>
      <translation>白話</translation>
    </message>
    <message>
      <source>column {letter}</source>
      <translation>{letter} 欄</translation>
    </message>
    <message>
      <source>come down to the middle, and hold it level</source>
      <translation>降到中音，保持平穩</translation>
    </message>
    <message>
      <source>differs</source>
      <translation>不同</translation>
    </message>
    <message>
      <source>go higher, and hold it level</source>
      <translation>唸高一點，保持平穩</translation>
    </message>
    <message>
      <source>high falling</source>
      <translation>高降</translation>
    </message>
    <message>
      <source>high level</source>
      <translation>高平</translation>
    </message>
    <message>
      <source>high rising</source>
      <translation>高升</translation>
    </message>
    <message>
      <source>high, short</source>
      <translation>高短</translation>
    </message>
    <message>
      <source>hold it level, in the middle of your voice</source>
      <translation>用中音唸，保持平穩</translation>
    </message>
    <message>
      <source>in {count} days</source>
      <translation>{count} 天後</translation>
    </message>
    <message>
      <source>literary</source>
      <translation>文讀</translation>
    </message>
    <message>
      <source>low and weak</source>
      <translation>低而輕</translation>
    </message>
    <message>
      <source>low falling</source>
      <translation>低降</translation>
    </message>
    <message>
      <source>low level</source>
      <translation>低平</translation>
    </message>
    <message>
      <source>matches</source>
      <translation>相符</translation>
    </message>
    <message>
      <source>mid level</source>
      <translation>中平</translation>
    </message>
    <message>
      <source>mid, short</source>
      <translation>中短</translation>
    </message>
    <message>
      <source>model-written</source>
      <translation>由模型編寫</translation>
    </message>
    <message>
      <source>neutral tone</source>
      <translation>輕聲</translation>
    </message>
    <message>
      <source>next on {date}</source>
      <translation>下次是 {date}</translation>
    </message>
    <message>
      <source>none</source>
      <translation>無</translation>
    </message>
    <message>
      <source>popular</source>
      <translation>俗讀</translation>
    </message>
    <message>
      <source>read as {spelling}</source>
      <translation>以{spelling}解讀</translation>
    </message>
    <message>
      <source>rise from the middle to the top</source>
      <translation>從中音升到最高</translation>
    </message>
    <message>
      <source>rising</source>
      <translation>上升</translation>
    </message>
    <message>
      <source>row {number}</source>
      <translation>第 {number} 列</translation>
    </message>
    <message>
      <source>run together</source>
      <translation>合音</translation>
    </message>
    <message>
      <source>say it a little longer and louder</source>
      <translation>唸長一點、大聲一點</translation>
    </message>
    <message>
      <source>say it higher, and cut it short</source>
      <translation>唸高一點，收得短促</translation>
    </message>
    <message>
      <source>say it lightly and briefly</source>
      <translation>唸得輕而短</translation>
    </message>
    <message>
      <source>say it lower, and cut it short</source>
      <translation>唸低一點，收得短促</translation>
    </message>
    <message>
      <source>sounds like</source>
      <translation>聽起來像</translation>
    </message>
    <message>
      <source>start as high, then fall</source>
      <translation>起音一樣高，再往下降</translation>
    </message>
    <message>
      <source>start higher and fall</source>
      <translation>從更高的地方開始，再往下降</translation>
    </message>
    <message>
      <source>start low, then rise</source>
      <translation>從低處開始，再往上揚</translation>
    </message>
    <message>
      <source>start lower, and let it sink</source>
      <translation>從更低的地方開始，往下沉</translation>
    </message>
    <message>
      <source>stay high and level, without falling</source>
      <translation>維持又高又平，不要往下降</translation>
    </message>
    <message>
      <source>to be checked</source>
      <translation>待確認</translation>
    </message>
    <message>
      <source>tomorrow</source>
      <translation>明天</translation>
    </message>
    <message>
      <source>tone {number}</source>
      <translation>第 {number} 聲</translation>
    </message>
    <message>
      <source>unclear</source>
      <translation>不確定</translation>
    </message>
    <message>
      <source>via Mandarin</source>
      <translation>經華語轉譯</translation>
    </message>
    <message>
      <source>{count} due</source>
      <translation>待複習 {count} 張</translation>
    </message>
    <message>
      <source>{count} left out, with no meaning or reading</source>
      <translation>{count} 筆缺少意思或讀音，未列入</translation>
    </message>
    <message>
      <source>{count} new</source>
      <translation>新字卡 {count} 張</translation>
    </message>
    <message>
      <source>{count} results</source>
      <translation>{count} 筆結果</translation>
    </message>
    <message>
      <source>{count} seconds</source>
      <translation>{count} 秒</translation>
    </message>
    <message>
      <source>{count} to check</source>
      <translation>{count} 處待確認</translation>
    </message>
    <message>
      <source>{count} to go</source>
      <translation>還有 {count} 張</translation>
    </message>
    <message>
      <source>{done} of {total} recorded</source>
      <translation>已錄 {done} 個，共 {total} 個</translation>
    </message>
    <message>
      <source>{han}, reading unknown</source>
      <translation>{han}，讀音不明</translation>
    </message>
    <message>
      <source>{name} fits more than one encoding. Choose the line that reads right.</source>
      <translation>{name} 可能是好幾種編碼之一，請選出顯示正確的那一行。</translation>
    </message>
    <message>
      <source>{name} now speaks for Taigilex: {recorded} syllables as recorded, and {joined} joined from their parts. Settings has the other voices.</source>
      <translation>現在改用「{name}」發音：{recorded} 個音節是原錄音，另有 {joined} 個可拼接而成。其他語音可在「設定」中選擇。</translation>
    </message>
    <message>
      <source>{number} of {count}  ·  speed {speed}×</source>
      <translation>第 {number} 句，共 {count} 句  ·  速度 {speed}×</translation>
    </message>
    <message>
      <source>{register} reading</source>
      <translation>{register}音</translation>
    </message>
    <message>
      <source>{right} right out of {asked}</source>
      <translation>答了 {asked} 題，答對 {right} 題</translation>
    </message>
    <message>
      <source>{sample}: for those who grew up with Bopomofo.</source>
      <translation>{sample}：適合習慣注音符號的人。</translation>
    </message>
    <message>
      <source>{sample}: used by churches, older books and many courses abroad.</source>
      <translation>{sample}：教會、早期書籍和許多海外課程使用。</translation>
    </message>
    <message>
      <source>{sample}: what schools in Taiwan teach.</source>
      <translation>{sample}：台灣的學校教的拼法。</translation>
    </message>
    <message>
      <source>{syllable}, spoken as {spoken}</source>
      <translation>{syllable}，變調後唸 {spoken}</translation>
    </message>
    <message>
      <source>{syllable}: {hint}</source>
      <translation>{syllable}：{hint}</translation>
    </message>
    <message>
      <source>“{name}” and everything in it will be deleted.</source>
      <translation>「{name}」和其中所有內容都會被刪除。</translation>
    </message>
  </context>
</TS>
