# Add to $PROFILE:  gradeline completion powershell | Out-String | Invoke-Expression
Register-ArgumentCompleter -Native -CommandName gradeline -ScriptBlock {
    param($start, $command, $cursor)
    $before = @($command.CommandElements | Select-Object -Skip 1 |
        Where-Object { $_.Extent.EndOffset -lt $cursor } | ForEach-Object { $_.Extent.Text })
    gradeline '[complete]' @before ":$start" | ForEach-Object { [System.Management.Automation.CompletionResult]::new($_) }
}
