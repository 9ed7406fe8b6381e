@echo off
rem Starts hexswarm with the JVM options that suit it. docs\install.md lists the variables that it reads.
setlocal

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if not exist "%JAVA%" goto noJava
if not defined JAVA_HOME where /q java || goto noJava

rem The JVM would put its own warnings on standard output, in the middle of --json.
set "OPTIONS=-Xlog:disable -Xlog:all=error:stderr -XX:+DisplayVMOutputToStderr -XX:-UsePerfData -XX:MaxRAMPercentage=75"

"%JAVA%" %OPTIONS% %JAVA_OPTS% -jar "%~dp0..\lib\hexswarm.jar" %*
exit /b %ERRORLEVEL%

:noJava
echo hexswarm: cannot find Java; install version 17 or later, and put it on the PATH or set JAVA_HOME 1>&2
exit /b 1
