@echo off
rem Starts Aleator. JAVA_HOME picks the JVM, and ALEATOR_OPTS adds JVM options.

rem cmd has already acted on any caret or redirection outside double quotes. When another program
rem started it, the line as that program gave it is still to be had, and Aleator checks it.
setlocal EnableDelayedExpansion
set "ALEATOR_CMD_LINE=cmd !CMDCMDLINE!"

rem The JVM refuses to start with two collectors.
set "COLLECTOR=-XX:+UseParallelGC"
set "GIVEN=- !ALEATOR_OPTS! !JDK_JAVA_OPTIONS! !JAVA_TOOL_OPTIONS!"
for %%C in (G1 Serial Z Shenandoah Epsilon) do if not "!GIVEN:+Use%%CGC=!"=="!GIVEN!" set "COLLECTOR="

rem With delayed expansion, the arguments would lose their carets and exclamation marks.
setlocal DisableDelayedExpansion
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" %COLLECTOR% -XX:+UseCondCardMark -XX:MaxRAMPercentage=60 -Xss8m -XX:Tier3InvocationThreshold=1000 -XX:Tier3MinInvocationThreshold=500 -XX:Tier3CompileThreshold=4000 -XX:CompileCommand=quiet "-XX:CompileCommand=dontinline,org.aleator.kernels.Simd*::*" --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow -Djava.awt.headless=true -Dfile.encoding=UTF-8 "-Daleator.bundles=%~dp0..\bundles" %ALEATOR_OPTS% -jar "%~dp0..\lib\aleator-cli.jar" %*
exit /b %ERRORLEVEL%
