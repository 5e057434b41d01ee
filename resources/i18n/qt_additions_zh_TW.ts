<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Qt's own texts that its Traditional Chinese catalogue lacks, since Qt reworded or moved them. -->
<TS version="2.1" language="zh_TW" sourcelanguage="en">
  <context>
    <name>QFileDialog</name>
    <message><source>&amp;Look in:</source><translation>位置(&amp;L)：</translation></message>
    <message><source>Files of &amp;type:</source><translation>檔案類型(&amp;T)：</translation></message>
  </context>
  <context>
    <name>QAbstractFileIconProvider</name>
    <message><source>Drive</source><translation>磁碟</translation></message>
    <message><source>File Folder</source><translation>資料夾</translation></message>
    <message><source>Folder</source><translation>資料夾</translation></message>
    <message><source>Unknown</source><translation>不明</translation></message>
  </context>
</TS>
