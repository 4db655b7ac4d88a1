Describe 'Get-SrgmModel' {
    It 'lists 31 models, of which two are not defaults' {
        Get-SrgmModel | Should -HaveCount 31
        (Get-SrgmModel).Where({ -not $_.Default }).Name | Should -Be LearningEffect, ExponentialExponentialLearning
    }

    It "knows Rsrat's eleven names and the other aliases" {
        (Get-SrgmModel exp, gamma, pareto, tnorm, lnorm, tlogis, llogis, txvmax, lxvmax, txvmin, lxvmin, pnz, Duane, CrowAmsaa, LogisticGrowth).Name | Should -Be @(
            'GoelOkumoto', 'Gamma', 'Pareto', 'TruncatedNormal', 'LogNormal', 'InflectionSShaped', 'LogLogistic', 'TruncatedGumbel', 'Frechet'
            'ExponentialExponential', 'Weibull', 'PhamNordmannZhang', 'PowerLaw', 'PowerLaw', 'HalfLogistic'
        )
    }

    It 'gives parameter names as a list that reads well in CSV' {
        (Get-SrgmModel Weibull).ParameterNames | Should -Be a, b, k
        (Get-SrgmModel Weibull | ConvertTo-Csv | ConvertFrom-Csv).ParameterNames | Should -Be 'a, b, k'
    }

    It 'suggests a name for a near miss, and lets a wildcard match nothing' {
        { Get-SrgmModel Weibul -ErrorAction Stop } | Should -Throw -ErrorId 'UnknownModel,*' -ExpectedMessage '*Did you mean Weibull?*'
        Get-SrgmModel 'Nothing*' -ErrorAction Stop | Should -BeNullOrEmpty
    }
}
