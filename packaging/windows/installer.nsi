; Installs for the current user alone, so it needs no administrator.
; windows.sh defines VERSION, FILES (the folder to install), REMOVALS (the commands that remove it), ICON and OUTPUT.
Target amd64-unicode
SetCompressor /SOLID lzma
RequestExecutionLevel user
ManifestDPIAware true
ManifestSupportedOS Win10

Name Epiphase
OutFile "${OUTPUT}"
BrandingText "Epiphase ${VERSION}"
!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Epiphase"
InstallDir "$LOCALAPPDATA\Programs\Epiphase"
InstallDirRegKey HKCU "${UNINSTALL_KEY}" InstallLocation

!include LogicLib.nsh
!include MUI2.nsh
!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_FINISHPAGE_RUN "$INSTDIR\epiphase.exe"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES

; The language is that of Windows. Any Portuguese gets the Brazilian, and any other language the first.
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE PortugueseBR
LangString SceneType ${LANG_ENGLISH} "Epiphase scene"
LangString SceneType ${LANG_PORTUGUESEBR} "Cena do Epiphase"
LangString LessonType ${LANG_ENGLISH} "Epiphase lesson"
LangString LessonType ${LANG_PORTUGUESEBR} "Lição do Epiphase"
LangString IsRunning ${LANG_ENGLISH} "Epiphase is open. Save your work, close it, and try again."
LangString IsRunning ${LANG_PORTUGUESEBR} "O Epiphase está aberto. Salve o seu trabalho, feche-o e tente de novo."

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName Epiphase
VIAddVersionKey /LANG=0 FileDescription "Epiphase setup"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright "GNU General Public License, version 3 or later"

; A running program's file cannot be opened for writing, nor replaced or removed.
!macro WaitUntilClosed
    ${DoWhile} ${FileExists} "$INSTDIR\epiphase.exe"
        ClearErrors
        FileOpen $0 "$INSTDIR\epiphase.exe" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(IsRunning)" /SD IDCANCEL IDRETRY +2
        Abort
    ${Loop}
!macroend

!macro Associate ENDING TYPE DESCRIPTION
    WriteRegStr HKCU "Software\Classes\${ENDING}" "" "${TYPE}"
    WriteRegStr HKCU "Software\Classes\${TYPE}" "" "${DESCRIPTION}"
    WriteRegStr HKCU "Software\Classes\${TYPE}\DefaultIcon" "" "$INSTDIR\epiphase.exe,0"
    WriteRegStr HKCU "Software\Classes\${TYPE}\shell\open\command" "" '"$INSTDIR\epiphase.exe" "%1"'
!macroend

; An ending that another program has since taken stays that program's.
!macro Dissociate ENDING TYPE
    ReadRegStr $0 HKCU "Software\Classes\${ENDING}" ""
    ${If} $0 == "${TYPE}"
        DeleteRegKey HKCU "Software\Classes\${ENDING}"
    ${EndIf}
    DeleteRegKey HKCU "Software\Classes\${TYPE}"
!macroend

!macro TellExplorer
    !define /redef SHCNE_ASSOCCHANGED 0x08000000
    System::Call "shell32::SHChangeNotify(i ${SHCNE_ASSOCCHANGED}, i 0, p 0, p 0)"
!macroend

Section
    !insertmacro WaitUntilClosed
    SetOutPath "$INSTDIR"
    File /r "${FILES}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    CreateShortcut /NoWorkingDir "$SMPROGRAMS\Epiphase.lnk" "$INSTDIR\epiphase.exe"
    !insertmacro Associate .epiphase Epiphase.Scene "$(SceneType)"
    !insertmacro Associate .lesson Epiphase.Lesson "$(LessonType)"
    !insertmacro TellExplorer

    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayName Epiphase
    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayIcon "$INSTDIR\epiphase.exe"
    WriteRegStr HKCU "${UNINSTALL_KEY}" Publisher "The Epiphase project"
    WriteRegStr HKCU "${UNINSTALL_KEY}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoModify 1
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoRepair 1
    SectionGetSize 0 $0
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" EstimatedSize $0
SectionEnd

; Files are removed by name and folders only when empty, so the user's own files and recovery copies stay.
Section Uninstall
    !insertmacro WaitUntilClosed
    !include "${REMOVALS}"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\Epiphase.lnk"
    Delete "$APPDATA\epiphase\epiphase.ini"
    RMDir "$APPDATA\epiphase"
    RMDir "$LOCALAPPDATA\epiphase\epiphase\recovery"
    RMDir "$LOCALAPPDATA\epiphase\epiphase"
    RMDir "$LOCALAPPDATA\epiphase"
    !insertmacro Dissociate .epiphase Epiphase.Scene
    !insertmacro Dissociate .lesson Epiphase.Lesson
    !insertmacro TellExplorer
    DeleteRegKey HKCU "${UNINSTALL_KEY}"
SectionEnd
