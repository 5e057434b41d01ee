<w:styles xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
<w:docDefaults><w:rPrDefault><w:rPr>
  <w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:eastAsia="Microsoft JhengHei"/><w:sz w:val="30"/><w:lang w:val="en-US" w:eastAsia="zh-TW"/>
</w:rPr></w:rPrDefault></w:docDefaults>
<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/>
  <w:pPr><w:spacing w:before="160" w:after="0"/></w:pPr><w:rPr><w:noProof/></w:rPr></w:style>
<w:style w:type="paragraph" w:styleId="Title"><w:name w:val="Title"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr><w:keepNext/><w:spacing w:before="0" w:after="60"/><w:jc w:val="center"/></w:pPr><w:rPr><w:b/><w:sz w:val="42"/></w:rPr></w:style>
<w:style w:type="paragraph" w:styleId="Heading1"><w:name w:val="heading 1"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr><w:keepNext/><w:spacing w:before="280" w:after="60"/><w:outlineLvl w:val="0"/></w:pPr><w:rPr><w:b/><w:sz w:val="32"/></w:rPr></w:style>
<w:style w:type="paragraph" w:styleId="ListParagraph"><w:name w:val="List Paragraph"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr><w:ind w:left="600" w:hanging="600"/></w:pPr><w:rPr></w:rPr></w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="Speech"><w:name w:val="Speech"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr><w:ind w:left="1100" w:hanging="1100"/></w:pPr><w:rPr></w:rPr></w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="Verse"><w:name w:val="Verse"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr><w:ind w:left="400"/></w:pPr><w:rPr></w:rPr></w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="TaigilexNote"><w:name w:val="Taigilex Note"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr><w:spacing w:before="0" w:after="0"/></w:pPr><w:rPr><w:color w:val="555555"/><w:sz w:val="19"/></w:rPr></w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="TaigilexRow"><w:name w:val="Taigilex Row"/><w:basedOn w:val="TaigilexNote"/><w:qFormat/>
  <w:pPr><w:spacing w:before="0" w:after="0"/></w:pPr><w:rPr><w:color w:val="1F4F7A"/><w:sz w:val="19"/></w:rPr></w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="Instructions"><w:name w:val="Instructions"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr><w:spacing w:before="60" w:after="60"/></w:pPr><w:rPr><w:sz w:val="23"/></w:rPr></w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="Question"><w:name w:val="Question"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr><w:spacing w:before="0" w:after="0"/></w:pPr><w:rPr><w:sz w:val="28"/></w:rPr></w:style>
<w:style w:type="paragraph" w:styleId="Footer"><w:name w:val="footer"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr><w:tabs><w:tab w:val="right" w:pos="9866"/></w:tabs></w:pPr><w:rPr><w:color w:val="555555"/><w:sz w:val="14"/></w:rPr></w:style>
<w:style w:type="character" w:customStyle="1" w:styleId="RubyText"><w:name w:val="Ruby Text"/><w:qFormat/>
  <w:rPr><w:b w:val="0"/><w:sz w:val="19"/></w:rPr></w:style>
<w:style w:type="character" w:customStyle="1" w:styleId="ToneChanged"><w:name w:val="Tone Changed"/><w:qFormat/>
  <w:rPr><w:u w:val="single"/></w:rPr></w:style>
<w:style w:type="character" w:customStyle="1" w:styleId="ToCheck"><w:name w:val="To Check"/><w:qFormat/>
  <w:rPr><w:u w:val="dotted"/></w:rPr></w:style>
<w:style w:type="character" w:customStyle="1" w:styleId="NoteMark"><w:name w:val="Note Mark"/><w:qFormat/>
  <w:rPr><w:vertAlign w:val="superscript"/></w:rPr></w:style>
<w:style w:type="character" w:customStyle="1" w:styleId="RowLabel"><w:name w:val="Row Label"/><w:qFormat/>
  <w:rPr><w:color w:val="555555"/><w:sz w:val="15"/></w:rPr></w:style>
</w:styles>
