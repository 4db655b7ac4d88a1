[CmdletBinding()]
param()

Write-Host '== Scripts'
$sources = Get-SourceFile 'build.ps1', 'Srgm.psd1', '.build', 'module', 'tests', 'docs'
$problems = foreach ($file in $sources | Where-Object Extension -In '.ps1', '.psm1', '.psd1') {
    $tokens = $errors = $null
    $null = [Management.Automation.Language.Parser]::ParseFile($file.FullName, [ref] $tokens, [ref] $errors)
    foreach ($problem in $errors) { "$($file.FullName):$($problem.Extent.StartLineNumber): $($problem.Message)" }

    # What ships must also parse in Windows PowerShell 5.1, which reads a file without a byte order mark as ANSI.
    if ($file.Name -in 'Srgm.psm1', 'Srgm.psd1') {
        $newer = 'QuestionMark', 'QuestionQuestion', 'QuestionQuestionEquals', 'QuestionDot', 'QuestionLBracket', 'AndAnd', 'OrOr', 'Clean'
        foreach ($token in $tokens.Where({ $_.Kind -in $newer -or $_.Text -match '[^\x00-\x7F]' })) {
            "$($file.FullName):$($token.Extent.StartLineNumber): Windows PowerShell 5.1 cannot read $($token.Text)"
        }
    }
}
if ($problems) {
    $problems | Write-Host
    throw 'A script does not parse.'
}

# An incremental build would skip the compiler, and with it the analyzers.
Write-Host '== Analyzers'
Invoke-Dotnet build "$Root/Srgm.slnx" --configuration Release --verbosity quiet --nologo --no-incremental '-p:RunAnalyzers=true' -warnaserror

Write-Host '== Formatting'
Invoke-Dotnet format "$Root/Srgm.slnx" --verify-no-changes --no-restore
