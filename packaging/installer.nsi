; The per-user Windows installer. `make_installer.py` passes VERSION, BUNDLE, ICON, OUTPUT, and
; REMOVALS, a script that deletes exactly the files of BUNDLE.
Unicode true
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma
SetCompressorDictSize 64

!include "LogicLib.nsh"
!include "MUI2.nsh"
!include "WinVer.nsh"
!include "x64.nsh"

!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Taigilex"
!define CLASSES "Software\Classes"
!define LESSON_TYPE "Taigilex.Lesson"
!define OLDEST_BUILD 17763 ; Windows 10 version 1809, the oldest that Qt 6 runs on

Name "Taigilex"
OutFile "${OUTPUT}"
; Apart from $LOCALAPPDATA\Taigilex, where the notebook lives and which nothing here touches.
InstallDir "$LOCALAPPDATA\Programs\Taigilex"
InstallDirRegKey HKCU "${UNINSTALL_KEY}" "InstallLocation"
BrandingText "Taigilex ${VERSION}"

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 "ProductName" "Taigilex"
VIAddVersionKey /LANG=0 "FileDescription" "Taigilex installer"
VIAddVersionKey /LANG=0 "FileVersion" "${VERSION}"
VIAddVersionKey /LANG=0 "LegalCopyright" "The Taigilex contributors"

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_FINISHPAGE_RUN "$INSTDIR\taigilexw.exe"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(NotebookIsKept)"
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE "English"
!insertmacro MUI_LANGUAGE "TradChinese"

LangString NotebookIsKept ${LANG_ENGLISH} "Taigilex will be removed. Your notebook, settings and voices are kept."
LangString NotebookIsKept ${LANG_TRADCHINESE} "即將移除 Taigilex。您的筆記本、設定與語音都會保留。"
LangString StillRunning ${LANG_ENGLISH} "Taigilex is running. Close it, then try again."
LangString StillRunning ${LANG_TRADCHINESE} "Taigilex 正在執行。請先關閉，再重試。"
LangString TooOld ${LANG_ENGLISH} "Taigilex needs 64-bit Windows 10 (version 1809) or later."
LangString TooOld ${LANG_TRADCHINESE} "Taigilex 需要 64 位元的 Windows 10（1809 版）或更新的版本。"
LangString LessonType ${LANG_ENGLISH} "Taigilex lesson"
LangString LessonType ${LANG_TRADCHINESE} "Taigilex 課文"

Function .onInit
    ${IfNot} ${AtLeastBuild} ${OLDEST_BUILD}
    ${OrIfNot} ${RunningX64}
        MessageBox MB_ICONSTOP "$(TooOld)" /SD IDOK
        Abort
    ${EndIf}
FunctionEnd

!macro TellExplorerOfAssociations
    System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)" ; SHCNE_ASSOCCHANGED
!macroend

; A running program cannot be opened for writing.
!macro WaitUntilClosed PROGRAM
    ${DoWhile} ${FileExists} "$INSTDIR\${PROGRAM}"
        ClearErrors
        FileOpen $0 "$INSTDIR\${PROGRAM}" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(StillRunning)" /SD IDCANCEL IDCANCEL`
            Abort
        ${EndIf}
    ${Loop}
!macroend

Section
    !insertmacro WaitUntilClosed "taigilexw.exe"
    !insertmacro WaitUntilClosed "taigilex.exe"
    ; An upgrade first removes the old version, whose libraries would mix with the new.
    ${If} ${FileExists} "$INSTDIR\Uninstall Taigilex.exe"
        ExecWait '"$INSTDIR\Uninstall Taigilex.exe" /S _?=$INSTDIR'
    ${EndIf}

    SetOutPath "$INSTDIR"
    File /r "${BUNDLE}\*"
    WriteUninstaller "$INSTDIR\Uninstall Taigilex.exe"
    CreateShortcut "$SMPROGRAMS\Taigilex.lnk" "$INSTDIR\taigilexw.exe"

    WriteRegStr HKCU "${CLASSES}\.taigi" "" "${LESSON_TYPE}"
    WriteRegStr HKCU "${CLASSES}\${LESSON_TYPE}" "" "$(LessonType)"
    WriteRegStr HKCU "${CLASSES}\${LESSON_TYPE}\DefaultIcon" "" "$INSTDIR\taigilexw.exe,0"
    WriteRegStr HKCU "${CLASSES}\${LESSON_TYPE}\shell\open\command" "" '"$INSTDIR\taigilexw.exe" "%1"'
    !insertmacro TellExplorerOfAssociations

    WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayName" "Taigilex"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayVersion" "${VERSION}"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayIcon" "$INSTDIR\taigilexw.exe"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "Publisher" "The Taigilex contributors"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "InstallLocation" "$INSTDIR"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "UninstallString" '"$INSTDIR\Uninstall Taigilex.exe"'
    WriteRegStr HKCU "${UNINSTALL_KEY}" "QuietUninstallString" '"$INSTDIR\Uninstall Taigilex.exe" /S'
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" "NoModify" 1
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" "NoRepair" 1
SectionEnd

Section "Uninstall"
    !insertmacro WaitUntilClosed "taigilexw.exe"
    !insertmacro WaitUntilClosed "taigilex.exe"
    ; File by file, so that a lesson saved in this folder survives.
    !include /CHARSET=UTF8 "${REMOVALS}"
    Delete "$INSTDIR\Uninstall Taigilex.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\Taigilex.lnk"
    DeleteRegKey HKCU "${UNINSTALL_KEY}"

    DeleteRegKey HKCU "${CLASSES}\${LESSON_TYPE}"
    ReadRegStr $0 HKCU "${CLASSES}\.taigi" ""
    ${If} $0 == "${LESSON_TYPE}" ; else another program has taken the ending since
        DeleteRegValue HKCU "${CLASSES}\.taigi" ""
        DeleteRegKey /ifempty HKCU "${CLASSES}\.taigi"
    ${EndIf}
    !insertmacro TellExplorerOfAssociations
SectionEnd
