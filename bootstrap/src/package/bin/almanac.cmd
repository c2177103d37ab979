@echo off
rem Starts Almanac in the caller's folder. JAVA_HOME picks the Java, and JAVA_OPTS adds options such as -Xmx16g.
setlocal DisableDelayedExpansion

set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME (if exist "%java%" goto start) else (where /q java.exe && goto start)
echo almanac: Java was not found. Install Java 17 or later, or set JAVA_HOME. 1>&2
exit /b 1

:start
rem Without jdk.console, Java 22 to 24 would take a pipe for a terminal.
"%java%" -XX:MaxRAMPercentage=70 -Djdk.console=java.base %JAVA_OPTS% -jar "%~dp0..\lib\quarkus-run.jar" %*
exit /b %ERRORLEVEL%
