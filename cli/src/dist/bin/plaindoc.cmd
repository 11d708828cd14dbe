@echo off
rem Runs Plaindoc with the Java in JAVA_HOME or on the PATH. PLAINDOC_OPTS adds options for Java.
setlocal
set "PLAINDOC_JAVA=java"
if defined JAVA_HOME set "PLAINDOC_JAVA=%JAVA_HOME%\bin\java"
"%PLAINDOC_JAVA%" -XX:TieredStopAtLevel=1 -XX:Tier3BackEdgeThreshold=2000 -XX:+UseParallelGC -Xmn128m %PLAINDOC_OPTS% "-Dplaindoc.home=%~dp0.." -cp "%~dp0..\lib\*" dev.plaindoc.cli.Main %*
exit /b %ERRORLEVEL%
