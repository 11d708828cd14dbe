@echo off
rem Runs Plaindoc with the Java in JAVA_HOME or on the PATH. PLAINDOC_OPTS adds options for Java.
setlocal DisableDelayedExpansion
set "PLAINDOC_JAVA=java"
if defined JAVA_HOME set "PLAINDOC_JAVA=%JAVA_HOME%\bin\java"

rem Java refuses to start with two collectors, so the user's choice replaces ours.
set "PLAINDOC_GC=-XX:+UseParallelGC -Xmn48m -XX:MaxTenuringThreshold=0"
set "PLAINDOC_GIVEN=%PLAINDOC_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% ."
set "PLAINDOC_GIVEN=%PLAINDOC_GIVEN:"=%"
if not "%PLAINDOC_GIVEN:GC =%"=="%PLAINDOC_GIVEN%" set "PLAINDOC_GC="

"%PLAINDOC_JAVA%" -XX:TieredStopAtLevel=1 -XX:Tier3BackEdgeThreshold=15000 -XX:Tier3LoadFeedback=1000 -XX:C1MaxInlineSize=25 -XX:C1MaxInlineLevel=4 %PLAINDOC_GC% %PLAINDOC_OPTS% "-Dplaindoc.home=%~dp0.." -cp "%~dp0..\lib\*" dev.plaindoc.cli.Main %*
exit /b %ERRORLEVEL%
