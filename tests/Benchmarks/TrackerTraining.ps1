# Learns the combined forecast's table of tracker weights, and scores it with whole projects left out. The table is written to
# .artifacts; to ship it, copy it over the one in src/Srgm.Core/Forecasting/Combined/Trackers.
param([string] $Reference)

if (-not $Reference) { return 'Skipped: it needs -Reference.' }

dotnet run --project "$PSScriptRoot/../Srgm.Training" --configuration Release -- $Reference "$PSScriptRoot/../../.artifacts/CourseRegression.csv"
if ($LASTEXITCODE) { throw 'Learning failed; its messages are above.' }
