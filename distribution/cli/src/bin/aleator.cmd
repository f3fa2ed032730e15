@echo off
rem Starts Aleator. JAVA_HOME picks the JVM, and ALEATOR_OPTS adds JVM options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseParallelGC -XX:+UseCondCardMark -XX:MaxRAMPercentage=60 -Xss8m -XX:Tier3InvocationThreshold=1000 -XX:Tier3MinInvocationThreshold=500 -XX:Tier3CompileThreshold=4000 -XX:CompileCommand=quiet "-XX:CompileCommand=dontinline,org.aleator.kernels.Simd*::*" -Dsun.misc.unsafe.memory.access=allow -Djava.awt.headless=true -Dfile.encoding=UTF-8 "-Daleator.bundles=%~dp0..\bundles" %ALEATOR_OPTS% -jar "%~dp0..\lib\aleator-cli.jar" %*
exit /b %ERRORLEVEL%
