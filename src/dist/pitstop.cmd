@echo off
rem Starts Pitstop from the unpacked archive. docs\install.md lists the environment variables.
setlocal

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" %PITSTOP_JAVA_OPTS% --version >nul 2>&1
if errorlevel 1 (
  echo pitstop: Java cannot start; install version 17 or later, or check JAVA_HOME and PITSTOP_JAVA_OPTS 1>&2
  exit /b 3
)

set "JARS=%~dp0lib\pitstop.jar;%~dp0lib\dependencies\*"
if defined PITSTOP_GUROBI_JAR (
  set "JARS=%JARS%;%PITSTOP_GUROBI_JAR%"
) else if exist "%GUROBI_HOME%\lib\gurobi.jar" (
  set "JARS=%JARS%;%GUROBI_HOME%\lib\gurobi.jar"
)
if defined GUROBI_HOME set "PATH=%GUROBI_HOME%\bin;%PATH%"
if defined PITSTOP_CLASSPATH set "JARS=%JARS%;%PITSTOP_CLASSPATH%"

rem The property silences a warning of newer JVMs, whose flag for that Java 17 would refuse.
set "FLAGS=-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:MaxRAMPercentage=75 -XX:+UseSerialGC"
set "FLAGS=%FLAGS% --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow"

"%JAVA%" %FLAGS% %PITSTOP_JAVA_OPTS% "-Dpitstop.home=%~dp0." -cp "%JARS%" dev.pitstop.cli.Main %*
exit /b %ERRORLEVEL%
