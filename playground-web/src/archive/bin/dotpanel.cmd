@echo off
rem Runs the dotpanel command with the Java in JAVA_HOME, else the one on PATH. JAVA_OPTS is passed to it.
setlocal
set "DOTPANEL_JAVA=java"
if defined JAVA_HOME set "DOTPANEL_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%DOTPANEL_JAVA%" goto run
where /q "%DOTPANEL_JAVA%" 2>nul && goto run
echo dotpanel: cannot find Java; install a JDK, version 17 or later, or correct JAVA_HOME 1>&2
exit /b 2

:run
"%DOTPANEL_JAVA%" --enable-native-access=ALL-UNNAMED %JAVA_OPTS% -cp "%~dp0..\lib\*" dev.dotpanel.cli.Main %*
exit /b %ERRORLEVEL%
