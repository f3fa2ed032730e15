# Starts Aleator from PowerShell, which would otherwise pass a formula's ^ and > through cmd.
# JAVA_HOME picks the JVM, and ALEATOR_OPTS adds JVM options.

$java = if ($env:JAVA_HOME) { Join-Path $env:JAVA_HOME 'bin/java' } else { 'java' }
$root = Split-Path $PSScriptRoot
$options = @(
  '-XX:+UseCondCardMark', '-XX:MaxRAMPercentage=60', '-Xss8m', '-XX:Tier3InvocationThreshold=1000',
  '-XX:Tier3MinInvocationThreshold=500', '-XX:Tier3CompileThreshold=4000', '-XX:CompileCommand=quiet',
  '-XX:CompileCommand=dontinline,org.aleator.kernels.Simd*::*', '--enable-native-access=ALL-UNNAMED',
  '-Dsun.misc.unsafe.memory.access=allow', '-Djava.awt.headless=true', '-Dfile.encoding=UTF-8',
  "-Daleator.bundles=$root/bundles"
)
# The JVM refuses to start with two collectors.
if ("$env:ALEATOR_OPTS $env:JDK_JAVA_OPTIONS $env:JAVA_TOOL_OPTIONS" -notmatch '\+Use\w+GC') {
  $options += '-XX:+UseParallelGC'
}
$options += -split "$env:ALEATOR_OPTS"

# PowerShell makes an array of an unquoted a,b.
$words = @($args | ForEach-Object { $_ -join ',' })
if ($MyInvocation.ExpectingInput) {
  $input | & $java @options -jar "$root/lib/aleator-cli.jar" @words
} else {
  & $java @options -jar "$root/lib/aleator-cli.jar" @words
}
exit $LASTEXITCODE
