<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">
  <Obj RefId="0">
    <TN RefId="0">
      <T>Srgm.FailureData</T>
      <T>System.Object</T>
    </TN>
    <ToString>ThirtyFailures739h</ToString>
    <Props>
      <S N="Name">ThirtyFailures739h</S>
      <S N="Kind">Times</S>
      <I32 N="FailureCount">30</I32>
      <Db N="EndTime">738.68</Db>
      <S N="TimeUnit">Hours</S>
      <Nil N="StartDate" />
      <Nil N="EndDate" />
      <Obj N="Times" RefId="1">
        <TN RefId="1">
          <T>Srgm.NumberList`1[[System.Double, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
          <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[System.Double, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
          <T>System.Object</T>
        </TN>
        <LST>
          <Db>30.02</Db>
          <Db>31.46</Db>
          <Db>53.93</Db>
          <Db>55.29</Db>
          <Db>58.72</Db>
          <Db>71.92</Db>
          <Db>77.07</Db>
          <Db>80.9</Db>
          <Db>101.9</Db>
          <Db>114.87</Db>
          <Db>115.34</Db>
          <Db>121.57</Db>
          <Db>124.97</Db>
          <Db>134.07</Db>
          <Db>136.25</Db>
          <Db>151.78</Db>
          <Db>177.5</Db>
          <Db>180.29</Db>
          <Db>182.21</Db>
          <Db>186.34</Db>
          <Db>256.81</Db>
          <Db>273.88</Db>
          <Db>277.87</Db>
          <Db>453.93</Db>
          <Db>535</Db>
          <Db>537.27</Db>
          <Db>552.9</Db>
          <Db>673.68</Db>
          <Db>704.49</Db>
          <Db>738.68</Db>
        </LST>
      </Obj>
      <Obj N="Counts" RefId="2">
        <TN RefId="2">
          <T>Srgm.NumberList`1[[System.Int32, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
          <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[System.Int32, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
          <T>System.Object</T>
        </TN>
        <LST>
          <I32>1</I32>
          <I32>1</I32>
          <I32>1</I32>
          <I32>1</I32>
          <I32>1</I32>
          <I32>1</I32>
          <I32>1</I32>
          <I32>1</I32>
          <I32>1</I32>
          <I32>1</I32>
          <I32>1</I32>
          <I32>1</I32>
          <I32>1</I32>
          <I32>1</I32>
          <I32>1</I32>
          <I32>1</I32>
          <I32>1</I32>
          <I32>1</I32>
          <I32>1</I32>
          <I32>1</I32>
          <I32>1</I32>
          <I32>1</I32>
          <I32>1</I32>
          <I32>1</I32>
          <I32>1</I32>
          <I32>1</I32>
          <I32>1</I32>
          <I32>1</I32>
          <I32>1</I32>
          <I32>1</I32>
        </LST>
      </Obj>
      <S N="ReadAs">Failure times from the sample ThirtyFailures739h.</S>
      <Obj N="SavedState" RefId="3">
        <TN RefId="3">
          <T>Srgm.Hosting.SavedState</T>
          <T>System.Object</T>
        </TN>
        <ToString>srgm1:ElRoaXJ0eUZhaWx1cmVzNzM5aDFGYWlsdXJlIHRpbWVzIGZyb20gdGhlIHNhbXBsZSBUaGlydHlGYWlsdXJlczczOWguHgAAAIXrUbgeBT5A9ihcj8J1P0DXo3A9CvdKQIXrUbgepUtAXI/C9ShcTUB7FK5H4fpRQBSuR+F6RFNAmpmZmZk5VECamZmZmXlZQEjhehSut1xA9ihcj8LVXEAUrkfhemReQK5H4XoUPl9ACtejcD3CYEAAAAAAAAhhQClcj8L1+GJAAAAAAAAwZkDhehSuR4lmQB+F61G4xmZAexSuR+FKZ0ApXI/C9QxwQK5H4XoUHnFAUrgehetdcUB7FK5H4V58QAAAAAAAuIBAXI/C9SjKgEAzMzMzM0eBQD0K16NwDYVAUrgehesDhkA9CtejcBWHQAAAAAAAAAAAPQrXo3AVh0ABBUhvdXJz//////////8A</ToString>
      </Obj>
    </Props>
  </Obj>
  <Obj RefId="4">
    <TNRef RefId="0" />
    <ToString>Éditeur</ToString>
    <Props>
      <S N="Name">Éditeur</S>
      <S N="Kind">Counts</S>
      <I32 N="FailureCount">48</I32>
      <Db N="EndTime">12</Db>
      <S N="TimeUnit">Days</S>
      <DT N="StartDate">2025-03-01T00:00:00</DT>
      <DT N="EndDate">2025-03-13T00:00:00</DT>
      <Obj N="Times" RefId="5">
        <TNRef RefId="1" />
        <LST>
          <Db>1</Db>
          <Db>2</Db>
          <Db>3</Db>
          <Db>4</Db>
          <Db>5</Db>
          <Db>6</Db>
          <Db>7</Db>
          <Db>8</Db>
          <Db>9</Db>
          <Db>10</Db>
          <Db>11</Db>
          <Db>12</Db>
        </LST>
      </Obj>
      <Obj N="Counts" RefId="6">
        <TNRef RefId="2" />
        <LST>
          <I32>9</I32>
          <I32>7</I32>
          <I32>8</I32>
          <I32>5</I32>
          <I32>6</I32>
          <I32>3</I32>
          <I32>4</I32>
          <I32>2</I32>
          <I32>2</I32>
          <I32>1</I32>
          <I32>0</I32>
          <I32>1</I32>
        </LST>
      </Obj>
      <S N="ReadAs">Counts from the list, in intervals of length 1.</S>
      <Obj N="SavedState" RefId="7">
        <TNRef RefId="3" />
        <ToString>srgm1:CMOJZGl0ZXVyL0NvdW50cyBmcm9tIHRoZSBsaXN0LCBpbiBpbnRlcnZhbHMgb2YgbGVuZ3RoIDEuAAAAAAwAAAAAAAAAAADwPwAAAAAAAABAAAAAAAAACEAAAAAAAAAQQAAAAAAAABRAAAAAAAAAGEAAAAAAAAAcQAAAAAAAACBAAAAAAAAAIkAAAAAAAAAkQAAAAAAAACZAAAAAAAAAKEAMAAAACQAAAAcAAAAIAAAABQAAAAYAAAADAAAABAAAAAIAAAACAAAAAQAAAAAAAAABAAAAAAAAAAAAKEAABERheXMAgJACVFjdCAA=</ToString>
      </Obj>
    </Props>
  </Obj>
  <Obj RefId="8">
    <TNRef RefId="0" />
    <ToString>Mixed</ToString>
    <Props>
      <S N="Name">Mixed</S>
      <S N="Kind">Mixed</S>
      <I32 N="FailureCount">7</I32>
      <Db N="EndTime">20</Db>
      <Nil N="TimeUnit" />
      <Nil N="StartDate" />
      <Nil N="EndDate" />
      <Obj N="Times" RefId="9">
        <TNRef RefId="1" />
        <LST>
          <Db>2</Db>
          <Db>6</Db>
          <Db>11</Db>
          <Db>20</Db>
        </LST>
      </Obj>
      <Obj N="Counts" RefId="10">
        <TNRef RefId="2" />
        <LST>
          <I32>4</I32>
          <I32>1</I32>
          <I32>1</I32>
          <I32>1</I32>
        </LST>
      </Obj>
      <S N="ReadAs">Counts from 'fault', in intervals with the lengths in 'time'; a failure ends each interval that 'indicator' marks.</S>
      <Obj N="SavedState" RefId="11">
        <TNRef RefId="3" />
        <ToString>srgm1:BU1peGVkckNvdW50cyBmcm9tICdmYXVsdCcsIGluIGludGVydmFscyB3aXRoIHRoZSBsZW5ndGhzIGluICd0aW1lJzsgYSBmYWlsdXJlIGVuZHMgZWFjaCBpbnRlcnZhbCB0aGF0ICdpbmRpY2F0b3InIG1hcmtzLgIAAAAAAAAAAAAAQAAAAAAAACZABAAAAAAAAAAAAABAAAAAAAAAGEAAAAAAAAAmQAAAAAAAADRABAAAAAMAAAABAAAAAAAAAAEAAAAAAAAAAAA0QAAA//////////8A</ToString>
      </Obj>
    </Props>
  </Obj>
  <Obj RefId="12">
    <TN RefId="4">
      <T>Srgm.SrgmFit</T>
      <T>System.Object</T>
    </TN>
    <ToString>InverseExponential on ThirtyFailures739h</ToString>
    <Props>
      <S N="DataName">ThirtyFailures739h</S>
      <S N="Model">InverseExponential</S>
      <S N="Method">MaximumLikelihood</S>
      <S N="Status">Converged</S>
      <Obj N="Parameters" RefId="13">
        <TN RefId="5">
          <T>Srgm.ParameterValues</T>
          <T>System.Collections.ObjectModel.ReadOnlyDictionary`2[[System.String, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e],[System.Double, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
          <T>System.Object</T>
        </TN>
        <DCT>
          <En>
            <S N="Key">a</S>
            <Db N="Value">35.86712226003306</Db>
          </En>
          <En>
            <S N="Key">b</S>
            <Db N="Value">0.007578872966460173</Db>
          </En>
        </DCT>
      </Obj>
      <Db N="TotalFaults">35.86712226003306</Db>
      <Db N="RemainingFaults">5.867122260033051</Db>
      <Db N="Intensity">0.007254440883766542</Db>
      <Db N="Mtbf">137.84659852115234</Db>
      <Db N="LogLikelihood">-117.06851729305677</Db>
      <Db N="Aic">238.13703458611354</Db>
      <Db N="Bic">240.93942934943786</Db>
      <Db N="Mse">1.6761132340392637</Db>
      <Db N="RSquared">0.9791185003100782</Db>
      <I32 N="Rank">1</I32>
      <Db N="AkaikeWeight">0.24124761478811937</Db>
      <Nil N="ReducesTo" />
      <Nil N="Note" />
      <I32 N="FailureCount">30</I32>
      <Db N="EndTime">738.68</Db>
      <Nil N="EndDate" />
      <S N="TimeUnit">Hours</S>
      <Obj N="SavedState" RefId="14">
        <TNRef RefId="3" />
        <ToString>srgm1:ElRoaXJ0eUZhaWx1cmVzNzM5aDFGYWlsdXJlIHRpbWVzIGZyb20gdGhlIHNhbXBsZSBUaGlydHlGYWlsdXJlczczOWguHgAAAIXrUbgeBT5A9ihcj8J1P0DXo3A9CvdKQIXrUbgepUtAXI/C9ShcTUB7FK5H4fpRQBSuR+F6RFNAmpmZmZk5VECamZmZmXlZQEjhehSut1xA9ihcj8LVXEAUrkfhemReQK5H4XoUPl9ACtejcD3CYEAAAAAAAAhhQClcj8L1+GJAAAAAAAAwZkDhehSuR4lmQB+F61G4xmZAexSuR+FKZ0ApXI/C9QxwQK5H4XoUHnFAUrgehetdcUB7FK5H4V58QAAAAAAAuIBAXI/C9SjKgEAzMzMzM0eBQD0K16NwDYVAUrgehesDhkA9CtejcBWHQAAAAAAAAAAAPQrXo3AVh0ABBUhvdXJz//////////8AEkludmVyc2VFeHBvbmVudGlhbBFNYXhpbXVtTGlrZWxpaG9vZAIAAAAAAAAAAAD4/wAAAAAAAPj/AgAAAOA8utz97kFAXPaAOAYLfz8JQ29udmVyZ2VkEkludmVyc2VFeHBvbmVudGlhbAIAAAAo1IE5eaMMQCT+xe5Aj/s/AgAAAOA8utz97kFAXPaAOAYLfz8A1A5akPREVEABAAAAm2HgqzPhzj8=</ToString>
      </Obj>
    </Props>
  </Obj>
  <Obj RefId="15">
    <TNRef RefId="4" />
    <ToString>PhamExponential on ThirtyFailures739h</ToString>
    <Props>
      <S N="DataName">ThirtyFailures739h</S>
      <S N="Model">PhamExponential</S>
      <S N="Method">MaximumLikelihood</S>
      <S N="Status">Converged</S>
      <Obj N="Parameters" RefId="16">
        <TNRef RefId="5" />
        <DCT>
          <En>
            <S N="Key">a</S>
            <Db N="Value">18.354367689231573</Db>
          </En>
          <En>
            <S N="Key">b</S>
            <Db N="Value">0.02639956022589106</Db>
          </En>
          <En>
            <S N="Key">alpha</S>
            <Db N="Value">0.0007006041995432883</Db>
          </En>
          <En>
            <S N="Key">beta</S>
            <Db N="Value">14.872586673885952</Db>
          </En>
        </DCT>
      </Obj>
      <Db N="TotalFaults">INF</Db>
      <Db N="RemainingFaults">INF</Db>
      <Db N="Intensity">0.021018167626292234</Db>
      <Db N="Mtbf">47.57788679680483</Db>
      <Db N="LogLikelihood">-115.18917182479008</Db>
      <Db N="Aic">238.37834364958016</Db>
      <Db N="Bic">243.9831331762288</Db>
      <Db N="Mse">0.8891980205561889</Db>
      <Db N="RSquared">0.9897133933105847</Db>
      <I32 N="Rank">2</I32>
      <Db N="AkaikeWeight">0.21382743720865402</Db>
      <Nil N="ReducesTo" />
      <Nil N="Note" />
      <I32 N="FailureCount">30</I32>
      <Db N="EndTime">738.68</Db>
      <Nil N="EndDate" />
      <S N="TimeUnit">Hours</S>
      <Obj N="SavedState" RefId="17">
        <TNRef RefId="3" />
        <ToString>srgm1:ElRoaXJ0eUZhaWx1cmVzNzM5aDFGYWlsdXJlIHRpbWVzIGZyb20gdGhlIHNhbXBsZSBUaGlydHlGYWlsdXJlczczOWguHgAAAIXrUbgeBT5A9ihcj8J1P0DXo3A9CvdKQIXrUbgepUtAXI/C9ShcTUB7FK5H4fpRQBSuR+F6RFNAmpmZmZk5VECamZmZmXlZQEjhehSut1xA9ihcj8LVXEAUrkfhemReQK5H4XoUPl9ACtejcD3CYEAAAAAAAAhhQClcj8L1+GJAAAAAAAAwZkDhehSuR4lmQB+F61G4xmZAexSuR+FKZ0ApXI/C9QxwQK5H4XoUHnFAUrgehetdcUB7FK5H4V58QAAAAAAAuIBAXI/C9SjKgEAzMzMzM0eBQD0K16NwDYVAUrgehesDhkA9CtejcBWHQAAAAAAAAAAAPQrXo3AVh0ABBUhvdXJz//////////8AD1BoYW1FeHBvbmVudGlhbBFNYXhpbXVtTGlrZWxpaG9vZAQAAAAAAAAAAAD4/wAAAAAAAPj/AAAAAAAA+P8AAAAAAAD4/wQAAAA6AkTXt1oyQPwoMn98CJs/3eruDxj1Rj/6hzauw74tQAlDb252ZXJnZWQPUGhhbUV4cG9uZW50aWFsBAAAAKEIraVoRwdAChbk5X7DB0DVd+qQFxTlvySsicidmAVABAAAADoCRNe3WjJA/Cgyf3wImz/d6u4PGPVGP/qHNq7Dvi1AAKsUkcI7vVRAAgAAAJM65oyyXss/</ToString>
      </Obj>
    </Props>
  </Obj>
  <Obj RefId="18">
    <TNRef RefId="4" />
    <ToString>PhamNordmannZhang on ThirtyFailures739h</ToString>
    <Props>
      <S N="DataName">ThirtyFailures739h</S>
      <S N="Model">PhamNordmannZhang</S>
      <S N="Method">MaximumLikelihood</S>
      <S N="Status">Converged</S>
      <Obj N="Parameters" RefId="19">
        <TNRef RefId="5" />
        <DCT>
          <En>
            <S N="Key">a</S>
            <Db N="Value">17.57083677194566</Db>
          </En>
          <En>
            <S N="Key">b</S>
            <Db N="Value">0.027277747841270725</Db>
          </En>
          <En>
            <S N="Key">alpha</S>
            <Db N="Value">0.0010076273360992195</Db>
          </En>
          <En>
            <S N="Key">beta</S>
            <Db N="Value">15.321296784005819</Db>
          </En>
        </DCT>
      </Obj>
      <Db N="TotalFaults">INF</Db>
      <Db N="RemainingFaults">INF</Db>
      <Db N="Intensity">0.01770487804079029</Db>
      <Db N="Mtbf">56.48160906254755</Db>
      <Db N="LogLikelihood">-115.42225749128721</Db>
      <Db N="Aic">238.84451498257442</Db>
      <Db N="Bic">244.44930450922305</Db>
      <Db N="Mse">0.874429190355341</Db>
      <Db N="RSquared">0.989884245183876</Db>
      <I32 N="Rank">3</I32>
      <Db N="AkaikeWeight">0.1693696585755121</Db>
      <Nil N="ReducesTo" />
      <Nil N="Note" />
      <I32 N="FailureCount">30</I32>
      <Db N="EndTime">738.68</Db>
      <Nil N="EndDate" />
      <S N="TimeUnit">Hours</S>
      <Obj N="SavedState" RefId="20">
        <TNRef RefId="3" />
        <ToString>srgm1:ElRoaXJ0eUZhaWx1cmVzNzM5aDFGYWlsdXJlIHRpbWVzIGZyb20gdGhlIHNhbXBsZSBUaGlydHlGYWlsdXJlczczOWguHgAAAIXrUbgeBT5A9ihcj8J1P0DXo3A9CvdKQIXrUbgepUtAXI/C9ShcTUB7FK5H4fpRQBSuR+F6RFNAmpmZmZk5VECamZmZmXlZQEjhehSut1xA9ihcj8LVXEAUrkfhemReQK5H4XoUPl9ACtejcD3CYEAAAAAAAAhhQClcj8L1+GJAAAAAAAAwZkDhehSuR4lmQB+F61G4xmZAexSuR+FKZ0ApXI/C9QxwQK5H4XoUHnFAUrgehetdcUB7FK5H4V58QAAAAAAAuIBAXI/C9SjKgEAzMzMzM0eBQD0K16NwDYVAUrgehesDhkA9CtejcBWHQAAAAAAAAAAAPQrXo3AVh0ABBUhvdXJz//////////8AEVBoYW1Ob3JkbWFublpoYW5nEU1heGltdW1MaWtlbGlob29kBAAAAAAAAAAAAPj/AAAAAAAA+P8AAAAAAAD4/wAAAAAAAPj/BAAAAF/c0lsikjFATBOMq7Lumz8VYyCdS4JQP906FwOBpC5ACUNvbnZlcmdlZBFQaGFtTm9yZG1hbm5aaGFuZwQAAAAjtlCDD+4GQK+5J6iDBghA3maKuhDm0r+LEvbGfdUFQAQAAABf3NJbIpIxQEwTjKuy7ps/FWMgnUuCUD/dOhcDgaQuQABKY2ziUK5UQAMAAAADHUKs563FPw==</ToString>
      </Obj>
    </Props>
  </Obj>
  <Obj RefId="21">
    <TNRef RefId="4" />
    <ToString>Frechet on ThirtyFailures739h</ToString>
    <Props>
      <S N="DataName">ThirtyFailures739h</S>
      <S N="Model">Frechet</S>
      <S N="Method">MaximumLikelihood</S>
      <S N="Status">Converged</S>
      <Obj N="Parameters" RefId="22">
        <TNRef RefId="5" />
        <DCT>
          <En>
            <S N="Key">a</S>
            <Db N="Value">39.70221561477685</Db>
          </En>
          <En>
            <S N="Key">b</S>
            <Db N="Value">0.006259220728289924</Db>
          </En>
          <En>
            <S N="Key">k</S>
            <Db N="Value">0.8308818126926182</Db>
          </En>
        </DCT>
      </Obj>
      <Db N="TotalFaults">39.70221561477685</Db>
      <Db N="RemainingFaults">9.702215614776845</Db>
      <Db N="Intensity">0.009455558761201431</Db>
      <Db N="Mtbf">105.7578959905844</Db>
      <Db N="LogLikelihood">-116.78968760558597</Db>
      <Db N="Aic">239.57937521117194</Db>
      <Db N="Bic">243.7829673561584</Db>
      <Db N="Mse">2.4395535543942817</Db>
      <Db N="RSquared">0.9706927937848073</Db>
      <I32 N="Rank">4</I32>
      <Db N="AkaikeWeight">0.1172904738782421</Db>
      <Nil N="ReducesTo" />
      <Nil N="Note" />
      <I32 N="FailureCount">30</I32>
      <Db N="EndTime">738.68</Db>
      <Nil N="EndDate" />
      <S N="TimeUnit">Hours</S>
      <Obj N="SavedState" RefId="23">
        <TNRef RefId="3" />
        <ToString>srgm1:ElRoaXJ0eUZhaWx1cmVzNzM5aDFGYWlsdXJlIHRpbWVzIGZyb20gdGhlIHNhbXBsZSBUaGlydHlGYWlsdXJlczczOWguHgAAAIXrUbgeBT5A9ihcj8J1P0DXo3A9CvdKQIXrUbgepUtAXI/C9ShcTUB7FK5H4fpRQBSuR+F6RFNAmpmZmZk5VECamZmZmXlZQEjhehSut1xA9ihcj8LVXEAUrkfhemReQK5H4XoUPl9ACtejcD3CYEAAAAAAAAhhQClcj8L1+GJAAAAAAAAwZkDhehSuR4lmQB+F61G4xmZAexSuR+FKZ0ApXI/C9QxwQK5H4XoUHnFAUrgehetdcUB7FK5H4V58QAAAAAAAuIBAXI/C9SjKgEAzMzMzM0eBQD0K16NwDYVAUrgehesDhkA9CtejcBWHQAAAAAAAAAAAPQrXo3AVh0ABBUhvdXJz//////////8AB0ZyZWNoZXQRTWF4aW11bUxpa2VsaWhvb2QDAAAAAAAAAAAA+P8AAAAAAAD4/wAAAAAAAPj/AwAAAIIahjPi2UNAMCQ5xUSjeT9LZIt0lZbqPwlDb252ZXJnZWQHRnJlY2hldAMAAABuz7iChXMNQHRGBhunf/g/fHdDQdq2x78DAAAAghqGM+LZQ0AwJDnFRKN5P0tki3SVluo/AKdE0+jMVlRABAAAAAB8cJ2/Br4/</ToString>
      </Obj>
    </Props>
  </Obj>
  <Obj RefId="24">
    <TNRef RefId="4" />
    <ToString>PhamZhang on ThirtyFailures739h</ToString>
    <Props>
      <S N="DataName">ThirtyFailures739h</S>
      <S N="Model">PhamZhang</S>
      <S N="Method">MaximumLikelihood</S>
      <S N="Status">Boundary</S>
      <Obj N="Parameters" RefId="25">
        <TNRef RefId="5" />
        <DCT>
          <En>
            <S N="Key">a</S>
            <Db N="Value">INF</Db>
          </En>
          <En>
            <S N="Key">b</S>
            <Db N="Value">0.027277747841270725</Db>
          </En>
          <En>
            <S N="Key">alpha</S>
            <Db N="Value">0</Db>
          </En>
          <En>
            <S N="Key">beta</S>
            <Db N="Value">15.321296784005819</Db>
          </En>
          <En>
            <S N="Key">c</S>
            <Db N="Value">17.57083677194566</Db>
          </En>
        </DCT>
      </Obj>
      <Db N="TotalFaults">INF</Db>
      <Db N="RemainingFaults">INF</Db>
      <Db N="Intensity">0.01770487804079029</Db>
      <Db N="Mtbf">56.48160906254755</Db>
      <Db N="LogLikelihood">-115.42225749128721</Db>
      <Db N="Aic">240.84451498257442</Db>
      <Db N="Bic">247.8505018908852</Db>
      <Db N="Mse">0.9094063579695546</Db>
      <Db N="RSquared">0.989884245183876</Db>
      <I32 N="Rank">5</I32>
      <Db N="AkaikeWeight">0.062307615348157375</Db>
      <S N="ReducesTo">PhamNordmannZhang</S>
      <S N="Note">The best fit lies at an edge (a = Infinity, alpha = 0), where PhamZhang becomes PhamNordmannZhang with a = 17.57084, b = 0.02727775, alpha = 0.001007627, beta = 15.3213. The data cannot bound the number of faults.</S>
      <I32 N="FailureCount">30</I32>
      <Db N="EndTime">738.68</Db>
      <Nil N="EndDate" />
      <S N="TimeUnit">Hours</S>
      <Obj N="SavedState" RefId="26">
        <TNRef RefId="3" />
        <ToString>srgm1:ElRoaXJ0eUZhaWx1cmVzNzM5aDFGYWlsdXJlIHRpbWVzIGZyb20gdGhlIHNhbXBsZSBUaGlydHlGYWlsdXJlczczOWguHgAAAIXrUbgeBT5A9ihcj8J1P0DXo3A9CvdKQIXrUbgepUtAXI/C9ShcTUB7FK5H4fpRQBSuR+F6RFNAmpmZmZk5VECamZmZmXlZQEjhehSut1xA9ihcj8LVXEAUrkfhemReQK5H4XoUPl9ACtejcD3CYEAAAAAAAAhhQClcj8L1+GJAAAAAAAAwZkDhehSuR4lmQB+F61G4xmZAexSuR+FKZ0ApXI/C9QxwQK5H4XoUHnFAUrgehetdcUB7FK5H4V58QAAAAAAAuIBAXI/C9SjKgEAzMzMzM0eBQD0K16NwDYVAUrgehesDhkA9CtejcBWHQAAAAAAAAAAAPQrXo3AVh0ABBUhvdXJz//////////8ACVBoYW1aaGFuZxFNYXhpbXVtTGlrZWxpaG9vZAUAAAAAAAAAAAD4/wAAAAAAAPj/AAAAAAAA+P8AAAAAAAD4/wAAAAAAAPj/BQAAAAAAAAAAAPB/TBOMq7Lumz8AAAAAAAAAAN06FwOBpC5AX9zSWyKSMUAIQm91bmRhcnkRUGhhbU5vcmRtYW5uWmhhbmcEAAAAI7ZQgw/uBkCvuSeogwYIQN5miroQ5tK/ixL2xn3VBUAEAAAAX9zSWyKSMUBME4yrsu6bPxVjIJ1LglA/3ToXA4GkLkAASmNs4lCuVEAFAAAAOJZspMjmrz8=</ToString>
      </Obj>
    </Props>
  </Obj>
  <Obj RefId="27">
    <TNRef RefId="4" />
    <ToString>LogNormal on ThirtyFailures739h</ToString>
    <Props>
      <S N="DataName">ThirtyFailures739h</S>
      <S N="Model">LogNormal</S>
      <S N="Method">MaximumLikelihood</S>
      <S N="Status">Converged</S>
      <Obj N="Parameters" RefId="28">
        <TNRef RefId="5" />
        <DCT>
          <En>
            <S N="Key">a</S>
            <Db N="Value">34.2655975441019</Db>
          </En>
          <En>
            <S N="Key">mu</S>
            <Db N="Value">5.3484459527869905</Db>
          </En>
          <En>
            <S N="Key">sigma</S>
            <Db N="Value">1.0898387264469789</Db>
          </En>
        </DCT>
      </Obj>
      <Db N="TotalFaults">34.2655975441019</Db>
      <Db N="RemainingFaults">4.265597544101893</Db>
      <Db N="Intensity">0.008736715596919629</Db>
      <Db N="Mtbf">114.45948868389142</Db>
      <Db N="LogLikelihood">-117.85863721840346</Db>
      <Db N="Aic">241.71727443680692</Db>
      <Db N="Bic">245.92086658179338</Db>
      <Db N="Mse">3.983008675645312</Db>
      <Db N="RSquared">0.9521507300367416</Db>
      <I32 N="Rank">6</I32>
      <Db N="AkaikeWeight">0.0402739125442459</Db>
      <Nil N="ReducesTo" />
      <Nil N="Note" />
      <I32 N="FailureCount">30</I32>
      <Db N="EndTime">738.68</Db>
      <Nil N="EndDate" />
      <S N="TimeUnit">Hours</S>
      <Obj N="SavedState" RefId="29">
        <TNRef RefId="3" />
        <ToString>srgm1:ElRoaXJ0eUZhaWx1cmVzNzM5aDFGYWlsdXJlIHRpbWVzIGZyb20gdGhlIHNhbXBsZSBUaGlydHlGYWlsdXJlczczOWguHgAAAIXrUbgeBT5A9ihcj8J1P0DXo3A9CvdKQIXrUbgepUtAXI/C9ShcTUB7FK5H4fpRQBSuR+F6RFNAmpmZmZk5VECamZmZmXlZQEjhehSut1xA9ihcj8LVXEAUrkfhemReQK5H4XoUPl9ACtejcD3CYEAAAAAAAAhhQClcj8L1+GJAAAAAAAAwZkDhehSuR4lmQB+F61G4xmZAexSuR+FKZ0ApXI/C9QxwQK5H4XoUHnFAUrgehetdcUB7FK5H4V58QAAAAAAAuIBAXI/C9SjKgEAzMzMzM0eBQD0K16NwDYVAUrgehesDhkA9CtejcBWHQAAAAAAAAAAAPQrXo3AVh0ABBUhvdXJz//////////8ACUxvZ05vcm1hbBFNYXhpbXVtTGlrZWxpaG9vZAMAAAAAAAAAAAD4/wAAAAAAAPj/AAAAAAAA+P8DAAAAZeiuGf8hQUAikw4Ez2QVQKYQgLv6b/E/CUNvbnZlcmdlZAlMb2dOb3JtYWwDAAAAfkRjK+xFDEAf5r+oShr0v6BB11MLBrY/AwAAAGXorhn/IUFAIpMOBM9kFUCmEIC7+m/xPwDIPDA9YxJUQAYAAAA53YRCyJ6kPw==</ToString>
      </Obj>
    </Props>
  </Obj>
  <Obj RefId="30">
    <TNRef RefId="4" />
    <ToString>JelinskiMoranda on ThirtyFailures739h</ToString>
    <Props>
      <S N="DataName">ThirtyFailures739h</S>
      <S N="Model">JelinskiMoranda</S>
      <S N="Method">MaximumLikelihood</S>
      <S N="Status">Converged</S>
      <Obj N="Parameters" RefId="31">
        <TNRef RefId="5" />
        <DCT>
          <En>
            <S N="Key">n0</S>
            <Db N="Value">32.01373584070686</Db>
          </En>
          <En>
            <S N="Key">phi</S>
            <Db N="Value">0.003456851878155666</Db>
          </En>
        </DCT>
      </Obj>
      <Db N="TotalFaults">32.01373584070686</Db>
      <Db N="RemainingFaults">2.0137358407068575</Db>
      <Db N="Intensity">0.006961186523056875</Db>
      <Db N="Mtbf">143.65367120788895</Db>
      <Db N="LogLikelihood">-119.12198790711416</Db>
      <Db N="Aic">242.24397581422832</Db>
      <Db N="Bic">245.04637057755264</Db>
      <Db N="Mse">4.544989534534722</Db>
      <Db N="RSquared">0.9433772160324929</Db>
      <I32 N="Rank">7</I32>
      <Db N="AkaikeWeight">0.030949388436939194</Db>
      <Nil N="ReducesTo" />
      <Nil N="Note" />
      <I32 N="FailureCount">30</I32>
      <Db N="EndTime">738.68</Db>
      <Nil N="EndDate" />
      <S N="TimeUnit">Hours</S>
      <Obj N="SavedState" RefId="32">
        <TNRef RefId="3" />
        <ToString>srgm1:ElRoaXJ0eUZhaWx1cmVzNzM5aDFGYWlsdXJlIHRpbWVzIGZyb20gdGhlIHNhbXBsZSBUaGlydHlGYWlsdXJlczczOWguHgAAAIXrUbgeBT5A9ihcj8J1P0DXo3A9CvdKQIXrUbgepUtAXI/C9ShcTUB7FK5H4fpRQBSuR+F6RFNAmpmZmZk5VECamZmZmXlZQEjhehSut1xA9ihcj8LVXEAUrkfhemReQK5H4XoUPl9ACtejcD3CYEAAAAAAAAhhQClcj8L1+GJAAAAAAAAwZkDhehSuR4lmQB+F61G4xmZAexSuR+FKZ0ApXI/C9QxwQK5H4XoUHnFAUrgehetdcUB7FK5H4V58QAAAAAAAuIBAXI/C9SjKgEAzMzMzM0eBQD0K16NwDYVAUrgehesDhkA9CtejcBWHQAAAAAAAAAAAPQrXo3AVh0ABBUhvdXJz//////////8AD0plbGluc2tpTW9yYW5kYRFNYXhpbXVtTGlrZWxpaG9vZAIAAAAAAAAAAAD4/wAAAAAAAPj/AgAAADxPlRjCAUBAtwFxOItRbD8JQ29udmVyZ2VkD0plbGluc2tpTW9yYW5kYQIAAAAwMKrVVGbmPyy2NZC8/+0/AgAAADxPlRjCAUBAtwFxOItRbD8AuWNXgIjBU0AHAAAABuKrTDKxnz8=</ToString>
      </Obj>
    </Props>
  </Obj>
  <Obj RefId="33">
    <TNRef RefId="4" />
    <ToString>LogLogistic on ThirtyFailures739h</ToString>
    <Props>
      <S N="DataName">ThirtyFailures739h</S>
      <S N="Model">LogLogistic</S>
      <S N="Method">MaximumLikelihood</S>
      <S N="Status">Converged</S>
      <Obj N="Parameters" RefId="34">
        <TNRef RefId="5" />
        <DCT>
          <En>
            <S N="Key">a</S>
            <Db N="Value">33.96460868342202</Db>
          </En>
          <En>
            <S N="Key">b</S>
            <Db N="Value">0.005031770691432787</Db>
          </En>
          <En>
            <S N="Key">k</S>
            <Db N="Value">1.5414873746730329</Db>
          </En>
        </DCT>
      </Obj>
      <Db N="TotalFaults">33.96460868342202</Db>
      <Db N="RemainingFaults">3.9646086834220204</Db>
      <Db N="Intensity">0.00730766447315731</Db>
      <Db N="Mtbf">136.84262648801462</Db>
      <Db N="LogLikelihood">-118.61222760377377</Db>
      <Db N="Aic">243.22445520754755</Db>
      <Db N="Bic">247.428047352534</Db>
      <Db N="Mse">3.206044329969052</Db>
      <Db N="RSquared">0.9614846732328524</Db>
      <I32 N="Rank">8</I32>
      <Db N="AkaikeWeight">0.01895586803749288</Db>
      <Nil N="ReducesTo" />
      <Nil N="Note" />
      <I32 N="FailureCount">30</I32>
      <Db N="EndTime">738.68</Db>
      <Nil N="EndDate" />
      <S N="TimeUnit">Hours</S>
      <Obj N="SavedState" RefId="35">
        <TNRef RefId="3" />
        <ToString>srgm1:ElRoaXJ0eUZhaWx1cmVzNzM5aDFGYWlsdXJlIHRpbWVzIGZyb20gdGhlIHNhbXBsZSBUaGlydHlGYWlsdXJlczczOWguHgAAAIXrUbgeBT5A9ihcj8J1P0DXo3A9CvdKQIXrUbgepUtAXI/C9ShcTUB7FK5H4fpRQBSuR+F6RFNAmpmZmZk5VECamZmZmXlZQEjhehSut1xA9ihcj8LVXEAUrkfhemReQK5H4XoUPl9ACtejcD3CYEAAAAAAAAhhQClcj8L1+GJAAAAAAAAwZkDhehSuR4lmQB+F61G4xmZAexSuR+FKZ0ApXI/C9QxwQK5H4XoUHnFAUrgehetdcUB7FK5H4V58QAAAAAAAuIBAXI/C9SjKgEAzMzMzM0eBQD0K16NwDYVAUrgehesDhkA9CtejcBWHQAAAAAAAAAAAPQrXo3AVh0ABBUhvdXJz//////////8AC0xvZ0xvZ2lzdGljEU1heGltdW1MaWtlbGlob29kAwAAAAAAAAAAAPj/AAAAAAAA+P8AAAAAAAD4/wMAAAAbXh5MePtAQHyG+KgxnHQ/Y65Wqu6p+D8JQ29udmVyZ2VkC0xvZ0xvZ2lzdGljAwAAAPmf5XraMwxAMrp1ApAB9T9e2oG8I7LbPwMAAAAbXh5MePtAQHyG+KgxnHQ/Y65Wqu6p+D8AEU0FaijiU0AIAAAATz4nxSppkz8=</ToString>
      </Obj>
    </Props>
  </Obj>
  <Obj RefId="36">
    <TNRef RefId="4" />
    <ToString>Geometric on ThirtyFailures739h</ToString>
    <Props>
      <S N="DataName">ThirtyFailures739h</S>
      <S N="Model">Geometric</S>
      <S N="Method">MaximumLikelihood</S>
      <S N="Status">Converged</S>
      <Obj N="Parameters" RefId="37">
        <TNRef RefId="5" />
        <DCT>
          <En>
            <S N="Key">d</S>
            <Db N="Value">0.13595937178936604</Db>
          </En>
          <En>
            <S N="Key">k</S>
            <Db N="Value">0.933661655161383</Db>
          </En>
        </DCT>
      </Obj>
      <Db N="TotalFaults">INF</Db>
      <Db N="RemainingFaults">INF</Db>
      <Db N="Intensity">0.017341826590964077</Db>
      <Db N="Mtbf">57.66405255839935</Db>
      <Db N="LogLikelihood">-119.72087982310725</Db>
      <Db N="Aic">243.4417596462145</Db>
      <Db N="Bic">246.24415440953882</Db>
      <Db N="Mse">5.548286615047943</Db>
      <Db N="RSquared">0.9308778530717052</Db>
      <I32 N="Rank">9</I32>
      <Db N="AkaikeWeight">0.01700421616871267</Db>
      <Nil N="ReducesTo" />
      <Nil N="Note" />
      <I32 N="FailureCount">30</I32>
      <Db N="EndTime">738.68</Db>
      <Nil N="EndDate" />
      <S N="TimeUnit">Hours</S>
      <Obj N="SavedState" RefId="38">
        <TNRef RefId="3" />
        <ToString>srgm1:ElRoaXJ0eUZhaWx1cmVzNzM5aDFGYWlsdXJlIHRpbWVzIGZyb20gdGhlIHNhbXBsZSBUaGlydHlGYWlsdXJlczczOWguHgAAAIXrUbgeBT5A9ihcj8J1P0DXo3A9CvdKQIXrUbgepUtAXI/C9ShcTUB7FK5H4fpRQBSuR+F6RFNAmpmZmZk5VECamZmZmXlZQEjhehSut1xA9ihcj8LVXEAUrkfhemReQK5H4XoUPl9ACtejcD3CYEAAAAAAAAhhQClcj8L1+GJAAAAAAAAwZkDhehSuR4lmQB+F61G4xmZAexSuR+FKZ0ApXI/C9QxwQK5H4XoUHnFAUrgehetdcUB7FK5H4V58QAAAAAAAuIBAXI/C9SjKgEAzMzMzM0eBQD0K16NwDYVAUrgehesDhkA9CtejcBWHQAAAAAAAAAAAPQrXo3AVh0ABBUhvdXJz//////////8ACUdlb21ldHJpYxFNYXhpbXVtTGlrZWxpaG9vZAIAAAAAAAAAAAD4/wAAAAAAAPj/AgAAAJ3Dtd8dZ8E/2lBOaI7g7T8JQ29udmVyZ2VkCUdlb21ldHJpYwIAAADLAGfCF3ASQNXu7eSeJwVAAgAAAJ3Dtd8dZ8E/2lBOaI7g7T8A3CGVQTSbU0AJAAAAcN1aoY1pkT8=</ToString>
      </Obj>
    </Props>
  </Obj>
  <Obj RefId="39">
    <TNRef RefId="4" />
    <ToString>YamadaImperfect1 on ThirtyFailures739h</ToString>
    <Props>
      <S N="DataName">ThirtyFailures739h</S>
      <S N="Model">YamadaImperfect1</S>
      <S N="Method">MaximumLikelihood</S>
      <S N="Status">Converged</S>
      <Obj N="Parameters" RefId="40">
        <TNRef RefId="5" />
        <DCT>
          <En>
            <S N="Key">a</S>
            <Db N="Value">21.41117398009819</Db>
          </En>
          <En>
            <S N="Key">b</S>
            <Db N="Value">0.006566895028435794</Db>
          </En>
          <En>
            <S N="Key">alpha</S>
            <Db N="Value">0.0005776699869832906</Db>
          </En>
        </DCT>
      </Obj>
      <Db N="TotalFaults">INF</Db>
      <Db N="RemainingFaults">INF</Db>
      <Db N="Intensity">0.01842989047243891</Db>
      <Db N="Mtbf">54.25968219916749</Db>
      <Db N="LogLikelihood">-119.31885654445631</Db>
      <Db N="Aic">244.63771308891262</Db>
      <Db N="Bic">248.84130523389908</Db>
      <Db N="Mse">4.0852718110480986</Db>
      <Db N="RSquared">0.9509222073867414</Db>
      <I32 N="Rank">10</I32>
      <Db N="AkaikeWeight">0.009351012272529274</Db>
      <Nil N="ReducesTo" />
      <Nil N="Note" />
      <I32 N="FailureCount">30</I32>
      <Db N="EndTime">738.68</Db>
      <Nil N="EndDate" />
      <S N="TimeUnit">Hours</S>
      <Obj N="SavedState" RefId="41">
        <TNRef RefId="3" />
        <ToString>srgm1:ElRoaXJ0eUZhaWx1cmVzNzM5aDFGYWlsdXJlIHRpbWVzIGZyb20gdGhlIHNhbXBsZSBUaGlydHlGYWlsdXJlczczOWguHgAAAIXrUbgeBT5A9ihcj8J1P0DXo3A9CvdKQIXrUbgepUtAXI/C9ShcTUB7FK5H4fpRQBSuR+F6RFNAmpmZmZk5VECamZmZmXlZQEjhehSut1xA9ihcj8LVXEAUrkfhemReQK5H4XoUPl9ACtejcD3CYEAAAAAAAAhhQClcj8L1+GJAAAAAAAAwZkDhehSuR4lmQB+F61G4xmZAexSuR+FKZ0ApXI/C9QxwQK5H4XoUHnFAUrgehetdcUB7FK5H4V58QAAAAAAAuIBAXI/C9SjKgEAzMzMzM0eBQD0K16NwDYVAUrgehesDhkA9CtejcBWHQAAAAAAAAAAAPQrXo3AVh0ABBUhvdXJz//////////8AEFlhbWFkYUltcGVyZmVjdDERTWF4aW11bUxpa2VsaWhvb2QDAAAAAAAAAAAA+P8AAAAAAAD4/wAAAAAAAPj/AwAAAOZ8rbJCaTVAm2QiduPlej+JSNrZ2O1CPwlDb252ZXJnZWQQWWFtYWRhSW1wZXJmZWN0MQMAAACQ4tbI5IIIQEt0n3kzRPk/3LDd0ahA678DAAAA5nytskJpNUCbZCJ24+V6P4lI2tnY7UI/ADKkbQHvtFNACgAAAOP5KJ+fJoM/</ToString>
      </Obj>
    </Props>
  </Obj>
  <Obj RefId="42">
    <TNRef RefId="4" />
    <ToString>LogLinear on ThirtyFailures739h</ToString>
    <Props>
      <S N="DataName">ThirtyFailures739h</S>
      <S N="Model">LogLinear</S>
      <S N="Method">MaximumLikelihood</S>
      <S N="Status">Converged</S>
      <Obj N="Parameters" RefId="43">
        <TNRef RefId="5" />
        <DCT>
          <En>
            <S N="Key">a</S>
            <Db N="Value">0.10323222849378909</Db>
          </En>
          <En>
            <S N="Key">b</S>
            <Db N="Value">-0.0030899905391850273</Db>
          </En>
        </DCT>
      </Obj>
      <Db N="TotalFaults">33.408590474524935</Db>
      <Db N="RemainingFaults">3.408590474524932</Db>
      <Db N="Intensity">0.010532512318238249</Db>
      <Db N="Mtbf">94.94410922913289</Db>
      <Db N="LogLikelihood">-120.34306936056294</Db>
      <Db N="Aic">244.68613872112587</Db>
      <Db N="Bic">247.4885334844502</Db>
      <Db N="Mse">5.843033087223392</Db>
      <Db N="RSquared">0.9272058169333682</Db>
      <I32 N="Rank">11</I32>
      <Db N="AkaikeWeight">0.009127317006665931</Db>
      <Nil N="ReducesTo" />
      <Nil N="Note" />
      <I32 N="FailureCount">30</I32>
      <Db N="EndTime">738.68</Db>
      <Nil N="EndDate" />
      <S N="TimeUnit">Hours</S>
      <Obj N="SavedState" RefId="44">
        <TNRef RefId="3" />
        <ToString>srgm1:ElRoaXJ0eUZhaWx1cmVzNzM5aDFGYWlsdXJlIHRpbWVzIGZyb20gdGhlIHNhbXBsZSBUaGlydHlGYWlsdXJlczczOWguHgAAAIXrUbgeBT5A9ihcj8J1P0DXo3A9CvdKQIXrUbgepUtAXI/C9ShcTUB7FK5H4fpRQBSuR+F6RFNAmpmZmZk5VECamZmZmXlZQEjhehSut1xA9ihcj8LVXEAUrkfhemReQK5H4XoUPl9ACtejcD3CYEAAAAAAAAhhQClcj8L1+GJAAAAAAAAwZkDhehSuR4lmQB+F61G4xmZAexSuR+FKZ0ApXI/C9QxwQK5H4XoUHnFAUrgehetdcUB7FK5H4V58QAAAAAAAuIBAXI/C9SjKgEAzMzMzM0eBQD0K16NwDYVAUrgehesDhkA9CtejcBWHQAAAAAAAAAAAPQrXo3AVh0ABBUhvdXJz//////////8ACUxvZ0xpbmVhchFNYXhpbXVtTGlrZWxpaG9vZAIAAAAAAAAAAAD4/wAAAAAAAPj/AgAAAGcmRmVtbbo/GKjxCS5Qab8JQ29udmVyZ2VkCUxvZ0xpbmVhcgIAAADzz2raG1YRQIffl8+WQgLAAgAAAGcmRmVtbbo/GKjxCS5Qab8Alk+ETWJzU0ALAAAAitBZwFexgj8=</ToString>
      </Obj>
    </Props>
  </Obj>
  <Obj RefId="45">
    <TNRef RefId="4" />
    <ToString>GoelOkumoto on ThirtyFailures739h</ToString>
    <Props>
      <S N="DataName">ThirtyFailures739h</S>
      <S N="Model">GoelOkumoto</S>
      <S N="Method">MaximumLikelihood</S>
      <S N="Status">Converged</S>
      <Obj N="Parameters" RefId="46">
        <TNRef RefId="5" />
        <DCT>
          <En>
            <S N="Key">a</S>
            <Db N="Value">33.40859085521756</Db>
          </En>
          <En>
            <S N="Key">b</S>
            <Db N="Value">0.0030899904034142273</Db>
          </En>
        </DCT>
      </Obj>
      <Db N="TotalFaults">33.40859085521756</Db>
      <Db N="RemainingFaults">3.408590855217561</Db>
      <Db N="Intensity">0.010532513031787762</Db>
      <Db N="Mtbf">94.9441027969241</Db>
      <Db N="LogLikelihood">-120.34306936056295</Db>
      <Db N="Aic">244.6861387211259</Db>
      <Db N="Bic">247.48853348445022</Db>
      <Db N="Mse">5.843033820083641</Db>
      <Db N="RSquared">0.9272058078031848</Db>
      <I32 N="Rank">12</I32>
      <Db N="AkaikeWeight">0.0091273170066658</Db>
      <Nil N="ReducesTo" />
      <Nil N="Note" />
      <I32 N="FailureCount">30</I32>
      <Db N="EndTime">738.68</Db>
      <Nil N="EndDate" />
      <S N="TimeUnit">Hours</S>
      <Obj N="SavedState" RefId="47">
        <TNRef RefId="3" />
        <ToString>srgm1:ElRoaXJ0eUZhaWx1cmVzNzM5aDFGYWlsdXJlIHRpbWVzIGZyb20gdGhlIHNhbXBsZSBUaGlydHlGYWlsdXJlczczOWguHgAAAIXrUbgeBT5A9ihcj8J1P0DXo3A9CvdKQIXrUbgepUtAXI/C9ShcTUB7FK5H4fpRQBSuR+F6RFNAmpmZmZk5VECamZmZmXlZQEjhehSut1xA9ihcj8LVXEAUrkfhemReQK5H4XoUPl9ACtejcD3CYEAAAAAAAAhhQClcj8L1+GJAAAAAAAAwZkDhehSuR4lmQB+F61G4xmZAexSuR+FKZ0ApXI/C9QxwQK5H4XoUHnFAUrgehetdcUB7FK5H4V58QAAAAAAAuIBAXI/C9SjKgEAzMzMzM0eBQD0K16NwDYVAUrgehesDhkA9CtejcBWHQAAAAAAAAAAAPQrXo3AVh0ABBUhvdXJz//////////8AC0dvZWxPa3Vtb3RvEU1heGltdW1MaWtlbGlob29kAgAAAAAAAAAAAPj/AAAAAAAA+P8CAAAAU02EtEy0QEBypUj3LVBpPwlDb252ZXJnZWQLR29lbE9rdW1vdG8CAAAA4DpTlwwSDEALyZBkrGjqPwIAAABTTYS0TLRAQHKlSPctUGk/AJVPhE1ic1NADAAAAD7QWcBXsYI/</ToString>
      </Obj>
    </Props>
  </Obj>
  <Obj RefId="48">
    <TNRef RefId="4" />
    <ToString>MusaOkumoto on ThirtyFailures739h</ToString>
    <Props>
      <S N="DataName">ThirtyFailures739h</S>
      <S N="Model">MusaOkumoto</S>
      <S N="Method">MaximumLikelihood</S>
      <S N="Status">Converged</S>
      <Obj N="Parameters" RefId="49">
        <TNRef RefId="5" />
        <DCT>
          <En>
            <S N="Key">a</S>
            <Db N="Value">15.26738391949041</Db>
          </En>
          <En>
            <S N="Key">b</S>
            <Db N="Value">0.00830497815944457</Db>
          </En>
        </DCT>
      </Obj>
      <Db N="TotalFaults">INF</Db>
      <Db N="RemainingFaults">INF</Db>
      <Db N="Intensity">0.017771582835745894</Db>
      <Db N="Mtbf">56.26960801648982</Db>
      <Db N="LogLikelihood">-120.37150521809019</Db>
      <Db N="Aic">244.74301043618038</Db>
      <Db N="Bic">247.5454051995047</Db>
      <Db N="Mse">6.961657866166832</Db>
      <Db N="RSquared">0.9132696684081552</Db>
      <I32 N="Rank">13</I32>
      <Db N="AkaikeWeight">0.00887142935534401</Db>
      <Nil N="ReducesTo" />
      <Nil N="Note" />
      <I32 N="FailureCount">30</I32>
      <Db N="EndTime">738.68</Db>
      <Nil N="EndDate" />
      <S N="TimeUnit">Hours</S>
      <Obj N="SavedState" RefId="50">
        <TNRef RefId="3" />
        <ToString>srgm1:ElRoaXJ0eUZhaWx1cmVzNzM5aDFGYWlsdXJlIHRpbWVzIGZyb20gdGhlIHNhbXBsZSBUaGlydHlGYWlsdXJlczczOWguHgAAAIXrUbgeBT5A9ihcj8J1P0DXo3A9CvdKQIXrUbgepUtAXI/C9ShcTUB7FK5H4fpRQBSuR+F6RFNAmpmZmZk5VECamZmZmXlZQEjhehSut1xA9ihcj8LVXEAUrkfhemReQK5H4XoUPl9ACtejcD3CYEAAAAAAAAhhQClcj8L1+GJAAAAAAAAwZkDhehSuR4lmQB+F61G4xmZAexSuR+FKZ0ApXI/C9QxwQK5H4XoUHnFAUrgehetdcUB7FK5H4V58QAAAAAAAuIBAXI/C9SjKgEAzMzMzM0eBQD0K16NwDYVAUrgehesDhkA9CtejcBWHQAAAAAAAAAAAPQrXo3AVh0ABBUhvdXJz//////////8AC011c2FPa3Vtb3RvEU1heGltdW1MaWtlbGlob29kAgAAAAAAAAAAAPj/AAAAAAAA+P8CAAAADmCLi+aILkBW4bVMMwKBPwlDb252ZXJnZWQLTXVzYU9rdW1vdG8CAAAAur43pkXOBUBT7lbK/wX9PwIAAAAOYIuL5oguQFbhtUwzAoE/AFbI4miQcVNADQAAAHuNmRcvK4I/</ToString>
      </Obj>
    </Props>
  </Obj>
  <Obj RefId="51">
    <TNRef RefId="4" />
    <ToString>YamadaImperfect2 on ThirtyFailures739h</ToString>
    <Props>
      <S N="DataName">ThirtyFailures739h</S>
      <S N="Model">YamadaImperfect2</S>
      <S N="Method">MaximumLikelihood</S>
      <S N="Status">Converged</S>
      <Obj N="Parameters" RefId="52">
        <TNRef RefId="5" />
        <DCT>
          <En>
            <S N="Key">a</S>
            <Db N="Value">21.132711635537387</Db>
          </En>
          <En>
            <S N="Key">b</S>
            <Db N="Value">0.0065447817657607295</Db>
          </En>
          <En>
            <S N="Key">alpha</S>
            <Db N="Value">0.0007282402010787998</Db>
          </En>
        </DCT>
      </Obj>
      <Db N="TotalFaults">INF</Db>
      <Db N="RemainingFaults">INF</Db>
      <Db N="Intensity">0.016366980616389963</Db>
      <Db N="Mtbf">61.09862432406108</Db>
      <Db N="LogLikelihood">-119.46011697607535</Db>
      <Db N="Aic">244.9202339521507</Db>
      <Db N="Bic">249.12382609713717</Db>
      <Db N="Mse">4.018025633166378</Db>
      <Db N="RSquared">0.951730059134375</Db>
      <I32 N="Rank">14</I32>
      <Db N="AkaikeWeight">0.008119139456248836</Db>
      <Nil N="ReducesTo" />
      <Nil N="Note" />
      <I32 N="FailureCount">30</I32>
      <Db N="EndTime">738.68</Db>
      <Nil N="EndDate" />
      <S N="TimeUnit">Hours</S>
      <Obj N="SavedState" RefId="53">
        <TNRef RefId="3" />
        <ToString>srgm1:ElRoaXJ0eUZhaWx1cmVzNzM5aDFGYWlsdXJlIHRpbWVzIGZyb20gdGhlIHNhbXBsZSBUaGlydHlGYWlsdXJlczczOWguHgAAAIXrUbgeBT5A9ihcj8J1P0DXo3A9CvdKQIXrUbgepUtAXI/C9ShcTUB7FK5H4fpRQBSuR+F6RFNAmpmZmZk5VECamZmZmXlZQEjhehSut1xA9ihcj8LVXEAUrkfhemReQK5H4XoUPl9ACtejcD3CYEAAAAAAAAhhQClcj8L1+GJAAAAAAAAwZkDhehSuR4lmQB+F61G4xmZAexSuR+FKZ0ApXI/C9QxwQK5H4XoUHnFAUrgehetdcUB7FK5H4V58QAAAAAAAuIBAXI/C9SjKgEAzMzMzM0eBQD0K16NwDYVAUrgehesDhkA9CtejcBWHQAAAAAAAAAAAPQrXo3AVh0ABBUhvdXJz//////////8AEFlhbWFkYUltcGVyZmVjdDIRTWF4aW11bUxpa2VsaWhvb2QDAAAAAAAAAAAA+P8AAAAAAAD4/wAAAAAAAPj/AwAAAIduxmP5ITVAPV1LerPOej+VNXPs69xHPwlDb252ZXJnZWQQWWFtYWRhSW1wZXJmZWN0MgMAAAA8vBpyFWgIQF+iyI5iNvk/f8N2SynX478DAAAAh27GY/khNUA9XUt6s856P5U1c+zr3Ec/AL8iPJjkq1NADgAAAK1xfXPEoIA/</ToString>
      </Obj>
    </Props>
  </Obj>
  <Obj RefId="54">
    <TNRef RefId="4" />
    <ToString>LittlewoodVerrall on ThirtyFailures739h</ToString>
    <Props>
      <S N="DataName">ThirtyFailures739h</S>
      <S N="Model">LittlewoodVerrall</S>
      <S N="Method">MaximumLikelihood</S>
      <S N="Status">Converged</S>
      <Obj N="Parameters" RefId="55">
        <TNRef RefId="5" />
        <DCT>
          <En>
            <S N="Key">alpha</S>
            <Db N="Value">2.213337823110108</Db>
          </En>
          <En>
            <S N="Key">beta0</S>
            <Db N="Value">10.430305165217039</Db>
          </En>
          <En>
            <S N="Key">beta1</S>
            <Db N="Value">1.2711524919640513</Db>
          </En>
        </DCT>
      </Obj>
      <Db N="TotalFaults">INF</Db>
      <Db N="RemainingFaults">INF</Db>
      <Db N="Intensity">0.044412400341784654</Db>
      <Db N="Mtbf">22.516234031583448</Db>
      <Db N="LogLikelihood">-119.58869267851892</Db>
      <Db N="Aic">245.17738535703785</Db>
      <Db N="Bic">249.3809775020243</Db>
      <Db N="Mse">34.98463673845401</Db>
      <Db N="RSquared">0.5797173784479385</Db>
      <I32 N="Rank">15</I32>
      <Db N="AkaikeWeight">0.007139540851844889</Db>
      <Nil N="ReducesTo" />
      <Nil N="Note" />
      <I32 N="FailureCount">30</I32>
      <Db N="EndTime">738.68</Db>
      <Nil N="EndDate" />
      <S N="TimeUnit">Hours</S>
      <Obj N="SavedState" RefId="56">
        <TNRef RefId="3" />
        <ToString>srgm1:ElRoaXJ0eUZhaWx1cmVzNzM5aDFGYWlsdXJlIHRpbWVzIGZyb20gdGhlIHNhbXBsZSBUaGlydHlGYWlsdXJlczczOWguHgAAAIXrUbgeBT5A9ihcj8J1P0DXo3A9CvdKQIXrUbgepUtAXI/C9ShcTUB7FK5H4fpRQBSuR+F6RFNAmpmZmZk5VECamZmZmXlZQEjhehSut1xA9ihcj8LVXEAUrkfhemReQK5H4XoUPl9ACtejcD3CYEAAAAAAAAhhQClcj8L1+GJAAAAAAAAwZkDhehSuR4lmQB+F61G4xmZAexSuR+FKZ0ApXI/C9QxwQK5H4XoUHnFAUrgehetdcUB7FK5H4V58QAAAAAAAuIBAXI/C9SjKgEAzMzMzM0eBQD0K16NwDYVAUrgehesDhkA9CtejcBWHQAAAAAAAAAAAPQrXo3AVh0ABBUhvdXJz//////////8AEUxpdHRsZXdvb2RWZXJyYWxsEU1heGltdW1MaWtlbGlob29kAwAAAAAAAAAAAPj/AAAAAAAA+P8AAAAAAAD4/wMAAADeD+p16rQBQGrQZ/VQ3CRAm27T/qNW9D8JQ29udmVyZ2VkEUxpdHRsZXdvb2RWZXJyYWxsAwAAABykDdaObOk/GhbTkmQKEcDN66QNs3UZwAMAAADeD+p16rQBQGrQZ/VQ3CRAm27T/qNW9D8ANN+mAqqjU0APAAAAE11551k+fT8=</ToString>
      </Obj>
    </Props>
  </Obj>
  <Obj RefId="57">
    <TNRef RefId="4" />
    <ToString>Pareto on ThirtyFailures739h</ToString>
    <Props>
      <S N="DataName">ThirtyFailures739h</S>
      <S N="Model">Pareto</S>
      <S N="Method">MaximumLikelihood</S>
      <S N="Status">Converged</S>
      <Obj N="Parameters" RefId="58">
        <TNRef RefId="5" />
        <DCT>
          <En>
            <S N="Key">a</S>
            <Db N="Value">42.250886740698505</Db>
          </En>
          <En>
            <S N="Key">b</S>
            <Db N="Value">0.0023174099362194226</Db>
          </En>
          <En>
            <S N="Key">k</S>
            <Db N="Value">1.2409785532793576</Db>
          </En>
        </DCT>
      </Obj>
      <Db N="TotalFaults">42.250886740698505</Db>
      <Db N="RemainingFaults">12.250886740698496</Db>
      <Db N="Intensity">0.012991913072981125</Db>
      <Db N="Mtbf">76.97095834790248</Db>
      <Db N="LogLikelihood">-120.01917911533971</Db>
      <Db N="Aic">246.03835823067942</Db>
      <Db N="Bic">250.24195037566588</Db>
      <Db N="Mse">4.932550688607585</Db>
      <Db N="RSquared">0.9407435512380846</Db>
      <I32 N="Rank">16</I32>
      <Db N="AkaikeWeight">0.004642077629494743</Db>
      <Nil N="ReducesTo" />
      <Nil N="Note" />
      <I32 N="FailureCount">30</I32>
      <Db N="EndTime">738.68</Db>
      <Nil N="EndDate" />
      <S N="TimeUnit">Hours</S>
      <Obj N="SavedState" RefId="59">
        <TNRef RefId="3" />
        <ToString>srgm1:ElRoaXJ0eUZhaWx1cmVzNzM5aDFGYWlsdXJlIHRpbWVzIGZyb20gdGhlIHNhbXBsZSBUaGlydHlGYWlsdXJlczczOWguHgAAAIXrUbgeBT5A9ihcj8J1P0DXo3A9CvdKQIXrUbgepUtAXI/C9ShcTUB7FK5H4fpRQBSuR+F6RFNAmpmZmZk5VECamZmZmXlZQEjhehSut1xA9ihcj8LVXEAUrkfhemReQK5H4XoUPl9ACtejcD3CYEAAAAAAAAhhQClcj8L1+GJAAAAAAAAwZkDhehSuR4lmQB+F61G4xmZAexSuR+FKZ0ApXI/C9QxwQK5H4XoUHnFAUrgehetdcUB7FK5H4V58QAAAAAAAuIBAXI/C9SjKgEAzMzMzM0eBQD0K16NwDYVAUrgehesDhkA9CtejcBWHQAAAAAAAAAAAPQrXo3AVh0ABBUhvdXJz//////////8ABlBhcmV0bxFNYXhpbXVtTGlrZWxpaG9vZAMAAAAAAAAAAAD4/wAAAAAAAPj/AAAAAAAA+P8DAAAAaiaFDh0gRUD0TGb89ftiP6z01VMM2/M/CUNvbnZlcmdlZAZQYXJldG8DAAAAlLvS1/HyDUASmMhesDPhP4DZNlmeoss/AwAAAGomhQ4dIEVA9Exm/PX7Yj+s9NVTDNvzPwAg/qrrHIhTQBAAAABxsao5kgNzPw==</ToString>
      </Obj>
    </Props>
  </Obj>
  <Obj RefId="60">
    <TNRef RefId="4" />
    <ToString>Gamma on ThirtyFailures739h</ToString>
    <Props>
      <S N="DataName">ThirtyFailures739h</S>
      <S N="Model">Gamma</S>
      <S N="Method">MaximumLikelihood</S>
      <S N="Status">Converged</S>
      <Obj N="Parameters" RefId="61">
        <TNRef RefId="5" />
        <DCT>
          <En>
            <S N="Key">a</S>
            <Db N="Value">32.00945917391572</Db>
          </En>
          <En>
            <S N="Key">b</S>
            <Db N="Value">0.004349886463766467</Db>
          </En>
          <En>
            <S N="Key">k</S>
            <Db N="Value">1.2449427396129509</Db>
          </En>
        </DCT>
      </Obj>
      <Db N="TotalFaults">32.00945917391572</Db>
      <Db N="RemainingFaults">2.009459173915719</Db>
      <Db N="Intensity">0.008215519266143972</Db>
      <Db N="Mtbf">121.72085142822128</Db>
      <Db N="LogLikelihood">-120.04640695594534</Db>
      <Db N="Aic">246.0928139118907</Db>
      <Db N="Bic">250.29640605687715</Db>
      <Db N="Mse">7.3752178253535</Db>
      <Db N="RSquared">0.9113989404740626</Db>
      <I32 N="Rank">17</I32>
      <Db N="AkaikeWeight">0.004517389082772086</Db>
      <Nil N="ReducesTo" />
      <Nil N="Note" />
      <I32 N="FailureCount">30</I32>
      <Db N="EndTime">738.68</Db>
      <Nil N="EndDate" />
      <S N="TimeUnit">Hours</S>
      <Obj N="SavedState" RefId="62">
        <TNRef RefId="3" />
        <ToString>srgm1:ElRoaXJ0eUZhaWx1cmVzNzM5aDFGYWlsdXJlIHRpbWVzIGZyb20gdGhlIHNhbXBsZSBUaGlydHlGYWlsdXJlczczOWguHgAAAIXrUbgeBT5A9ihcj8J1P0DXo3A9CvdKQIXrUbgepUtAXI/C9ShcTUB7FK5H4fpRQBSuR+F6RFNAmpmZmZk5VECamZmZmXlZQEjhehSut1xA9ihcj8LVXEAUrkfhemReQK5H4XoUPl9ACtejcD3CYEAAAAAAAAhhQClcj8L1+GJAAAAAAAAwZkDhehSuR4lmQB+F61G4xmZAexSuR+FKZ0ApXI/C9QxwQK5H4XoUHnFAUrgehetdcUB7FK5H4V58QAAAAAAAuIBAXI/C9SjKgEAzMzMzM0eBQD0K16NwDYVAUrgehesDhkA9CtejcBWHQAAAAAAAAAAAPQrXo3AVh0ABBUhvdXJz//////////8ABUdhbW1hEU1heGltdW1MaWtlbGlob29kAwAAAAAAAAAAAPj/AAAAAAAA+P8AAAAAAAD4/wMAAAC/Tk31NQFAQKCqpsEv0XE/+nsAFEnr8z8JQ29udmVyZ2VkBUdhbW1hAwAAACOTgrNuugtAsC/GDxit8j+kA0E9IAvMPwMAAAC/Tk31NQFAQKCqpsEv0XE/+nsAFEnr8z8A2MHT0V6GU0ARAAAA6iP7ZdOAcj8=</ToString>
      </Obj>
    </Props>
  </Obj>
  <Obj RefId="63">
    <TNRef RefId="4" />
    <ToString>HalfLogistic on ThirtyFailures739h</ToString>
    <Props>
      <S N="DataName">ThirtyFailures739h</S>
      <S N="Model">HalfLogistic</S>
      <S N="Method">MaximumLikelihood</S>
      <S N="Status">Converged</S>
      <Obj N="Parameters" RefId="64">
        <TNRef RefId="5" />
        <DCT>
          <En>
            <S N="Key">a</S>
            <Db N="Value">31.609773072251343</Db>
          </En>
          <En>
            <S N="Key">b</S>
            <Db N="Value">0.004934108533567549</Db>
          </En>
        </DCT>
      </Obj>
      <Db N="TotalFaults">31.609773072251343</Db>
      <Db N="RemainingFaults">1.6097730722513457</Db>
      <Db N="Intensity">0.007740545932585489</Db>
      <Db N="Mtbf">129.18985414068607</Db>
      <Db N="LogLikelihood">-121.27572818634742</Db>
      <Db N="Aic">246.55145637269484</Db>
      <Db N="Bic">249.35385113601916</Db>
      <Db N="Mse">9.350945647848118</Db>
      <Db N="RSquared">0.8835032355329266</Db>
      <I32 N="Rank">18</I32>
      <Db N="AkaikeWeight">0.0035916545005243044</Db>
      <Nil N="ReducesTo" />
      <Nil N="Note" />
      <I32 N="FailureCount">30</I32>
      <Db N="EndTime">738.68</Db>
      <Nil N="EndDate" />
      <S N="TimeUnit">Hours</S>
      <Obj N="SavedState" RefId="65">
        <TNRef RefId="3" />
        <ToString>srgm1:ElRoaXJ0eUZhaWx1cmVzNzM5aDFGYWlsdXJlIHRpbWVzIGZyb20gdGhlIHNhbXBsZSBUaGlydHlGYWlsdXJlczczOWguHgAAAIXrUbgeBT5A9ihcj8J1P0DXo3A9CvdKQIXrUbgepUtAXI/C9ShcTUB7FK5H4fpRQBSuR+F6RFNAmpmZmZk5VECamZmZmXlZQEjhehSut1xA9ihcj8LVXEAUrkfhemReQK5H4XoUPl9ACtejcD3CYEAAAAAAAAhhQClcj8L1+GJAAAAAAAAwZkDhehSuR4lmQB+F61G4xmZAexSuR+FKZ0ApXI/C9QxwQK5H4XoUHnFAUrgehetdcUB7FK5H4V58QAAAAAAAuIBAXI/C9SjKgEAzMzMzM0eBQD0K16NwDYVAUrgehesDhkA9CtejcBWHQAAAAAAAAAAAPQrXo3AVh0ABBUhvdXJz//////////8ADEhhbGZMb2dpc3RpYxFNYXhpbXVtTGlrZWxpaG9vZAIAAAAAAAAAAAD4/wAAAAAAAPj/AgAAAAxNixYanD9AZtyVrMk1dD8JQ29udmVyZ2VkDEhhbGZMb2dpc3RpYwIAAABXBtn2sqALQE2Jaf1HsfQ/AgAAAAxNixYanD9AZtyVrMk1dD8AGYvfnrE3U0ASAAAApfnI0z5sbT8=</ToString>
      </Obj>
    </Props>
  </Obj>
  <Obj RefId="66">
    <TNRef RefId="4" />
    <ToString>Weibull on ThirtyFailures739h</ToString>
    <Props>
      <S N="DataName">ThirtyFailures739h</S>
      <S N="Model">Weibull</S>
      <S N="Method">MaximumLikelihood</S>
      <S N="Status">Converged</S>
      <Obj N="Parameters" RefId="67">
        <TNRef RefId="5" />
        <DCT>
          <En>
            <S N="Key">a</S>
            <Db N="Value">32.57845593820866</Db>
          </En>
          <En>
            <S N="Key">b</S>
            <Db N="Value">0.0032368005470175035</Db>
          </En>
          <En>
            <S N="Key">k</S>
            <Db N="Value">1.067769932451254</Db>
          </En>
        </DCT>
      </Obj>
      <Db N="TotalFaults">32.57845593820866</Db>
      <Db N="RemainingFaults">2.578455938208655</Db>
      <Db N="Intensity">0.009453859818684329</Db>
      <Db N="Mtbf">105.77690162314757</Db>
      <Db N="LogLikelihood">-120.27989911771948</Db>
      <Db N="Aic">246.55979823543896</Db>
      <Db N="Bic">250.76339038042542</Db>
      <Db N="Mse">6.739888209564542</Db>
      <Db N="RSquared">0.9190313763478342</Db>
      <I32 N="Rank">19</I32>
      <Db N="AkaikeWeight">0.0035767051541118386</Db>
      <Nil N="ReducesTo" />
      <Nil N="Note" />
      <I32 N="FailureCount">30</I32>
      <Db N="EndTime">738.68</Db>
      <Nil N="EndDate" />
      <S N="TimeUnit">Hours</S>
      <Obj N="SavedState" RefId="68">
        <TNRef RefId="3" />
        <ToString>srgm1:ElRoaXJ0eUZhaWx1cmVzNzM5aDFGYWlsdXJlIHRpbWVzIGZyb20gdGhlIHNhbXBsZSBUaGlydHlGYWlsdXJlczczOWguHgAAAIXrUbgeBT5A9ihcj8J1P0DXo3A9CvdKQIXrUbgepUtAXI/C9ShcTUB7FK5H4fpRQBSuR+F6RFNAmpmZmZk5VECamZmZmXlZQEjhehSut1xA9ihcj8LVXEAUrkfhemReQK5H4XoUPl9ACtejcD3CYEAAAAAAAAhhQClcj8L1+GJAAAAAAAAwZkDhehSuR4lmQB+F61G4xmZAexSuR+FKZ0ApXI/C9QxwQK5H4XoUHnFAUrgehetdcUB7FK5H4V58QAAAAAAAuIBAXI/C9SjKgEAzMzMzM0eBQD0K16NwDYVAUrgehesDhkA9CtejcBWHQAAAAAAAAAAAPQrXo3AVh0ABBUhvdXJz//////////8AB1dlaWJ1bGwRTWF4aW11bUxpa2VsaWhvb2QDAAAAAAAAAAAA+P8AAAAAAAD4/wAAAAAAAPj/AwAAAEBkHNgKSkBAS5nHDxCEaj/3e7jslRXxPwlDb252ZXJnZWQHV2VpYnVsbAMAAAB5nm6GhN4LQCTL+6zs5Os/XpihnFjJsD8DAAAAQGQc2ApKQEBLmccPEIRqP/d7uOyVFfE/AIoVuEhtd1NAEwAAAGtQQvXkTG0/</ToString>
      </Obj>
    </Props>
  </Obj>
  <Obj RefId="69">
    <TNRef RefId="4" />
    <ToString>InflectionSShaped on ThirtyFailures739h</ToString>
    <Props>
      <S N="DataName">ThirtyFailures739h</S>
      <S N="Model">InflectionSShaped</S>
      <S N="Method">MaximumLikelihood</S>
      <S N="Status">Boundary</S>
      <Obj N="Parameters" RefId="70">
        <TNRef RefId="5" />
        <DCT>
          <En>
            <S N="Key">a</S>
            <Db N="Value">33.40859085521756</Db>
          </En>
          <En>
            <S N="Key">b</S>
            <Db N="Value">0.0030899904034142273</Db>
          </En>
          <En>
            <S N="Key">beta</S>
            <Db N="Value">0</Db>
          </En>
        </DCT>
      </Obj>
      <Db N="TotalFaults">33.40859085521756</Db>
      <Db N="RemainingFaults">3.408590855217561</Db>
      <Db N="Intensity">0.010532513031787762</Db>
      <Db N="Mtbf">94.9441027969241</Db>
      <Db N="LogLikelihood">-120.34306936056295</Db>
      <Db N="Aic">246.6861387211259</Db>
      <Db N="Bic">250.88973086611236</Db>
      <Db N="Mse">6.059442480086739</Db>
      <Db N="RSquared">0.9272058078031848</Db>
      <I32 N="Rank">20</I32>
      <Db N="AkaikeWeight">0.0033577522798068165</Db>
      <S N="ReducesTo">GoelOkumoto</S>
      <S N="Note">The best fit lies at an edge (beta = 0), where InflectionSShaped becomes GoelOkumoto with a = 33.40859, b = 0.00308999.</S>
      <I32 N="FailureCount">30</I32>
      <Db N="EndTime">738.68</Db>
      <Nil N="EndDate" />
      <S N="TimeUnit">Hours</S>
      <Obj N="SavedState" RefId="71">
        <TNRef RefId="3" />
        <ToString>srgm1:ElRoaXJ0eUZhaWx1cmVzNzM5aDFGYWlsdXJlIHRpbWVzIGZyb20gdGhlIHNhbXBsZSBUaGlydHlGYWlsdXJlczczOWguHgAAAIXrUbgeBT5A9ihcj8J1P0DXo3A9CvdKQIXrUbgepUtAXI/C9ShcTUB7FK5H4fpRQBSuR+F6RFNAmpmZmZk5VECamZmZmXlZQEjhehSut1xA9ihcj8LVXEAUrkfhemReQK5H4XoUPl9ACtejcD3CYEAAAAAAAAhhQClcj8L1+GJAAAAAAAAwZkDhehSuR4lmQB+F61G4xmZAexSuR+FKZ0ApXI/C9QxwQK5H4XoUHnFAUrgehetdcUB7FK5H4V58QAAAAAAAuIBAXI/C9SjKgEAzMzMzM0eBQD0K16NwDYVAUrgehesDhkA9CtejcBWHQAAAAAAAAAAAPQrXo3AVh0ABBUhvdXJz//////////8AEUluZmxlY3Rpb25TU2hhcGVkEU1heGltdW1MaWtlbGlob29kAwAAAAAAAAAAAPj/AAAAAAAA+P8AAAAAAAD4/wMAAABTTYS0TLRAQHKlSPctUGk/AAAAAAAAAAAIQm91bmRhcnkLR29lbE9rdW1vdG8CAAAA4DpTlwwSDEALyZBkrGjqPwIAAABTTYS0TLRAQHKlSPctUGk/AJVPhE1ic1NAFAAAANPYWoe3gWs/</ToString>
      </Obj>
    </Props>
  </Obj>
  <Obj RefId="72">
    <TNRef RefId="4" />
    <ToString>LearningEffect on ThirtyFailures739h</ToString>
    <Props>
      <S N="DataName">ThirtyFailures739h</S>
      <S N="Model">LearningEffect</S>
      <S N="Method">MaximumLikelihood</S>
      <S N="Status">Boundary</S>
      <Obj N="Parameters" RefId="73">
        <TNRef RefId="5" />
        <DCT>
          <En>
            <S N="Key">a</S>
            <Db N="Value">33.40859085521756</Db>
          </En>
          <En>
            <S N="Key">gamma</S>
            <Db N="Value">0.0030899904034142273</Db>
          </En>
          <En>
            <S N="Key">eta</S>
            <Db N="Value">0</Db>
          </En>
        </DCT>
      </Obj>
      <Db N="TotalFaults">33.40859085521756</Db>
      <Db N="RemainingFaults">3.408590855217561</Db>
      <Db N="Intensity">0.010532513031787762</Db>
      <Db N="Mtbf">94.9441027969241</Db>
      <Db N="LogLikelihood">-120.34306936056295</Db>
      <Db N="Aic">246.6861387211259</Db>
      <Db N="Bic">250.88973086611236</Db>
      <Db N="Mse">6.059442480086739</Db>
      <Db N="RSquared">0.9272058078031848</Db>
      <I32 N="Rank">21</I32>
      <Db N="AkaikeWeight">0.0033577522798068165</Db>
      <S N="ReducesTo">GoelOkumoto</S>
      <S N="Note">The best fit lies at an edge (eta = 0), where LearningEffect becomes GoelOkumoto with a = 33.40859, b = 0.00308999. This is InflectionSShaped with b = gamma + eta and beta = eta / gamma, so it is not ranked by default.</S>
      <I32 N="FailureCount">30</I32>
      <Db N="EndTime">738.68</Db>
      <Nil N="EndDate" />
      <S N="TimeUnit">Hours</S>
      <Obj N="SavedState" RefId="74">
        <TNRef RefId="3" />
        <ToString>srgm1:ElRoaXJ0eUZhaWx1cmVzNzM5aDFGYWlsdXJlIHRpbWVzIGZyb20gdGhlIHNhbXBsZSBUaGlydHlGYWlsdXJlczczOWguHgAAAIXrUbgeBT5A9ihcj8J1P0DXo3A9CvdKQIXrUbgepUtAXI/C9ShcTUB7FK5H4fpRQBSuR+F6RFNAmpmZmZk5VECamZmZmXlZQEjhehSut1xA9ihcj8LVXEAUrkfhemReQK5H4XoUPl9ACtejcD3CYEAAAAAAAAhhQClcj8L1+GJAAAAAAAAwZkDhehSuR4lmQB+F61G4xmZAexSuR+FKZ0ApXI/C9QxwQK5H4XoUHnFAUrgehetdcUB7FK5H4V58QAAAAAAAuIBAXI/C9SjKgEAzMzMzM0eBQD0K16NwDYVAUrgehesDhkA9CtejcBWHQAAAAAAAAAAAPQrXo3AVh0ABBUhvdXJz//////////8ADkxlYXJuaW5nRWZmZWN0EU1heGltdW1MaWtlbGlob29kAwAAAAAAAAAAAPj/AAAAAAAA+P8AAAAAAAD4/wMAAABTTYS0TLRAQHKlSPctUGk/AAAAAAAAAAAIQm91bmRhcnkLR29lbE9rdW1vdG8CAAAA4DpTlwwSDEALyZBkrGjqPwIAAABTTYS0TLRAQHKlSPctUGk/AJVPhE1ic1NAFQAAANPYWoe3gWs/</ToString>
      </Obj>
    </Props>
  </Obj>
  <Obj RefId="75">
    <TNRef RefId="4" />
    <ToString>TruncatedNormal on ThirtyFailures739h</ToString>
    <Props>
      <S N="DataName">ThirtyFailures739h</S>
      <S N="Model">TruncatedNormal</S>
      <S N="Method">MaximumLikelihood</S>
      <S N="Status">Boundary</S>
      <Obj N="Parameters" RefId="76">
        <TNRef RefId="5" />
        <DCT>
          <En>
            <S N="Key">a</S>
            <Db N="Value">33.40859085521756</Db>
          </En>
          <En>
            <S N="Key">mu</S>
            <Db N="Value">-INF</Db>
          </En>
          <En>
            <S N="Key">sigma</S>
            <Db N="Value">INF</Db>
          </En>
        </DCT>
      </Obj>
      <Db N="TotalFaults">33.40859085521756</Db>
      <Db N="RemainingFaults">3.408590855217561</Db>
      <Db N="Intensity">0.010532513031787762</Db>
      <Db N="Mtbf">94.9441027969241</Db>
      <Db N="LogLikelihood">-120.34306936056295</Db>
      <Db N="Aic">246.6861387211259</Db>
      <Db N="Bic">250.88973086611236</Db>
      <Db N="Mse">6.059442480086739</Db>
      <Db N="RSquared">0.9272058078031848</Db>
      <I32 N="Rank">22</I32>
      <Db N="AkaikeWeight">0.0033577522798068165</Db>
      <S N="ReducesTo">GoelOkumoto</S>
      <S N="Note">The best fit lies at an edge (mu = -Infinity, sigma = Infinity), where TruncatedNormal becomes GoelOkumoto with a = 33.40859, b = 0.00308999.</S>
      <I32 N="FailureCount">30</I32>
      <Db N="EndTime">738.68</Db>
      <Nil N="EndDate" />
      <S N="TimeUnit">Hours</S>
      <Obj N="SavedState" RefId="77">
        <TNRef RefId="3" />
        <ToString>srgm1:ElRoaXJ0eUZhaWx1cmVzNzM5aDFGYWlsdXJlIHRpbWVzIGZyb20gdGhlIHNhbXBsZSBUaGlydHlGYWlsdXJlczczOWguHgAAAIXrUbgeBT5A9ihcj8J1P0DXo3A9CvdKQIXrUbgepUtAXI/C9ShcTUB7FK5H4fpRQBSuR+F6RFNAmpmZmZk5VECamZmZmXlZQEjhehSut1xA9ihcj8LVXEAUrkfhemReQK5H4XoUPl9ACtejcD3CYEAAAAAAAAhhQClcj8L1+GJAAAAAAAAwZkDhehSuR4lmQB+F61G4xmZAexSuR+FKZ0ApXI/C9QxwQK5H4XoUHnFAUrgehetdcUB7FK5H4V58QAAAAAAAuIBAXI/C9SjKgEAzMzMzM0eBQD0K16NwDYVAUrgehesDhkA9CtejcBWHQAAAAAAAAAAAPQrXo3AVh0ABBUhvdXJz//////////8AD1RydW5jYXRlZE5vcm1hbBFNYXhpbXVtTGlrZWxpaG9vZAMAAAAAAAAAAAD4/wAAAAAAAPj/AAAAAAAA+P8DAAAAU02EtEy0QEAAAAAAAADw/wAAAAAAAPB/CEJvdW5kYXJ5C0dvZWxPa3Vtb3RvAgAAAOA6U5cMEgxAC8mQZKxo6j8CAAAAU02EtEy0QEBypUj3LVBpPwCVT4RNYnNTQBYAAADT2FqHt4FrPw==</ToString>
      </Obj>
    </Props>
  </Obj>
  <Obj RefId="78">
    <TNRef RefId="4" />
    <ToString>TruncatedGumbel on ThirtyFailures739h</ToString>
    <Props>
      <S N="DataName">ThirtyFailures739h</S>
      <S N="Model">TruncatedGumbel</S>
      <S N="Method">MaximumLikelihood</S>
      <S N="Status">Boundary</S>
      <Obj N="Parameters" RefId="79">
        <TNRef RefId="5" />
        <DCT>
          <En>
            <S N="Key">a</S>
            <Db N="Value">33.40859085521756</Db>
          </En>
          <En>
            <S N="Key">b</S>
            <Db N="Value">0.0030899904034142273</Db>
          </En>
          <En>
            <S N="Key">c</S>
            <Db N="Value">0</Db>
          </En>
        </DCT>
      </Obj>
      <Db N="TotalFaults">33.40859085521756</Db>
      <Db N="RemainingFaults">3.408590855217561</Db>
      <Db N="Intensity">0.010532513031787762</Db>
      <Db N="Mtbf">94.9441027969241</Db>
      <Db N="LogLikelihood">-120.34306936056295</Db>
      <Db N="Aic">246.6861387211259</Db>
      <Db N="Bic">250.88973086611236</Db>
      <Db N="Mse">6.059442480086739</Db>
      <Db N="RSquared">0.9272058078031848</Db>
      <I32 N="Rank">23</I32>
      <Db N="AkaikeWeight">0.0033577522798068165</Db>
      <S N="ReducesTo">GoelOkumoto</S>
      <S N="Note">The best fit lies at an edge (c = 0), where TruncatedGumbel becomes GoelOkumoto with a = 33.40859, b = 0.00308999.</S>
      <I32 N="FailureCount">30</I32>
      <Db N="EndTime">738.68</Db>
      <Nil N="EndDate" />
      <S N="TimeUnit">Hours</S>
      <Obj N="SavedState" RefId="80">
        <TNRef RefId="3" />
        <ToString>srgm1:ElRoaXJ0eUZhaWx1cmVzNzM5aDFGYWlsdXJlIHRpbWVzIGZyb20gdGhlIHNhbXBsZSBUaGlydHlGYWlsdXJlczczOWguHgAAAIXrUbgeBT5A9ihcj8J1P0DXo3A9CvdKQIXrUbgepUtAXI/C9ShcTUB7FK5H4fpRQBSuR+F6RFNAmpmZmZk5VECamZmZmXlZQEjhehSut1xA9ihcj8LVXEAUrkfhemReQK5H4XoUPl9ACtejcD3CYEAAAAAAAAhhQClcj8L1+GJAAAAAAAAwZkDhehSuR4lmQB+F61G4xmZAexSuR+FKZ0ApXI/C9QxwQK5H4XoUHnFAUrgehetdcUB7FK5H4V58QAAAAAAAuIBAXI/C9SjKgEAzMzMzM0eBQD0K16NwDYVAUrgehesDhkA9CtejcBWHQAAAAAAAAAAAPQrXo3AVh0ABBUhvdXJz//////////8AD1RydW5jYXRlZEd1bWJlbBFNYXhpbXVtTGlrZWxpaG9vZAMAAAAAAAAAAAD4/wAAAAAAAPj/AAAAAAAA+P8DAAAAU02EtEy0QEBypUj3LVBpPwAAAAAAAAAACEJvdW5kYXJ5C0dvZWxPa3Vtb3RvAgAAAOA6U5cMEgxAC8mQZKxo6j8CAAAAU02EtEy0QEBypUj3LVBpPwCVT4RNYnNTQBcAAADT2FqHt4FrPw==</ToString>
      </Obj>
    </Props>
  </Obj>
  <Obj RefId="81">
    <TNRef RefId="4" />
    <ToString>ExponentialExponential on ThirtyFailures739h</ToString>
    <Props>
      <S N="DataName">ThirtyFailures739h</S>
      <S N="Model">ExponentialExponential</S>
      <S N="Method">MaximumLikelihood</S>
      <S N="Status">Boundary</S>
      <Obj N="Parameters" RefId="82">
        <TNRef RefId="5" />
        <DCT>
          <En>
            <S N="Key">a</S>
            <Db N="Value">33.40859085521756</Db>
          </En>
          <En>
            <S N="Key">b</S>
            <Db N="Value">0</Db>
          </En>
          <En>
            <S N="Key">c</S>
            <Db N="Value">INF</Db>
          </En>
        </DCT>
      </Obj>
      <Db N="TotalFaults">33.40859085521756</Db>
      <Db N="RemainingFaults">3.408590855217561</Db>
      <Db N="Intensity">0.010532513031787762</Db>
      <Db N="Mtbf">94.9441027969241</Db>
      <Db N="LogLikelihood">-120.34306936056295</Db>
      <Db N="Aic">246.6861387211259</Db>
      <Db N="Bic">250.88973086611236</Db>
      <Db N="Mse">6.059442480086739</Db>
      <Db N="RSquared">0.9272058078031848</Db>
      <I32 N="Rank">24</I32>
      <Db N="AkaikeWeight">0.0033577522798068165</Db>
      <S N="ReducesTo">GoelOkumoto</S>
      <S N="Note">The best fit lies at an edge (b = 0, c = Infinity), where ExponentialExponential becomes GoelOkumoto with a = 33.40859, b = 0.00308999.</S>
      <I32 N="FailureCount">30</I32>
      <Db N="EndTime">738.68</Db>
      <Nil N="EndDate" />
      <S N="TimeUnit">Hours</S>
      <Obj N="SavedState" RefId="83">
        <TNRef RefId="3" />
        <ToString>srgm1:ElRoaXJ0eUZhaWx1cmVzNzM5aDFGYWlsdXJlIHRpbWVzIGZyb20gdGhlIHNhbXBsZSBUaGlydHlGYWlsdXJlczczOWguHgAAAIXrUbgeBT5A9ihcj8J1P0DXo3A9CvdKQIXrUbgepUtAXI/C9ShcTUB7FK5H4fpRQBSuR+F6RFNAmpmZmZk5VECamZmZmXlZQEjhehSut1xA9ihcj8LVXEAUrkfhemReQK5H4XoUPl9ACtejcD3CYEAAAAAAAAhhQClcj8L1+GJAAAAAAAAwZkDhehSuR4lmQB+F61G4xmZAexSuR+FKZ0ApXI/C9QxwQK5H4XoUHnFAUrgehetdcUB7FK5H4V58QAAAAAAAuIBAXI/C9SjKgEAzMzMzM0eBQD0K16NwDYVAUrgehesDhkA9CtejcBWHQAAAAAAAAAAAPQrXo3AVh0ABBUhvdXJz//////////8AFkV4cG9uZW50aWFsRXhwb25lbnRpYWwRTWF4aW11bUxpa2VsaWhvb2QDAAAAAAAAAAAA+P8AAAAAAAD4/wAAAAAAAPj/AwAAAFNNhLRMtEBAAAAAAAAAAAAAAAAAAADwfwhCb3VuZGFyeQtHb2VsT2t1bW90bwIAAADgOlOXDBIMQAvJkGSsaOo/AgAAAFNNhLRMtEBAcqVI9y1QaT8AlU+ETWJzU0AYAAAA09hah7eBaz8=</ToString>
      </Obj>
    </Props>
  </Obj>
  <Obj RefId="84">
    <TNRef RefId="4" />
    <ToString>DelayedSShaped on ThirtyFailures739h</ToString>
    <Props>
      <S N="DataName">ThirtyFailures739h</S>
      <S N="Model">DelayedSShaped</S>
      <S N="Method">MaximumLikelihood</S>
      <S N="Status">Converged</S>
      <Obj N="Parameters" RefId="85">
        <TNRef RefId="5" />
        <DCT>
          <En>
            <S N="Key">a</S>
            <Db N="Value">30.601334231919108</Db>
          </En>
          <En>
            <S N="Key">b</S>
            <Db N="Value">0.007925708652236923</Db>
          </En>
        </DCT>
      </Obj>
      <Db N="TotalFaults">30.601334231919108</Db>
      <Db N="RemainingFaults">0.6013342319191025</Db>
      <Db N="Intensity">0.0040706966217024946</Db>
      <Db N="Mtbf">245.65819881260722</Db>
      <Db N="LogLikelihood">-121.83228081665239</Db>
      <Db N="Aic">247.66456163330477</Db>
      <Db N="Bic">250.4669563966291</Db>
      <Db N="Mse">14.15824358338979</Db>
      <Db N="RSquared">0.823612538226957</Db>
      <I32 N="Rank">25</I32>
      <Db N="AkaikeWeight">0.0020586703838636426</Db>
      <Nil N="ReducesTo" />
      <Nil N="Note" />
      <I32 N="FailureCount">30</I32>
      <Db N="EndTime">738.68</Db>
      <Nil N="EndDate" />
      <S N="TimeUnit">Hours</S>
      <Obj N="SavedState" RefId="86">
        <TNRef RefId="3" />
        <ToString>srgm1:ElRoaXJ0eUZhaWx1cmVzNzM5aDFGYWlsdXJlIHRpbWVzIGZyb20gdGhlIHNhbXBsZSBUaGlydHlGYWlsdXJlczczOWguHgAAAIXrUbgeBT5A9ihcj8J1P0DXo3A9CvdKQIXrUbgepUtAXI/C9ShcTUB7FK5H4fpRQBSuR+F6RFNAmpmZmZk5VECamZmZmXlZQEjhehSut1xA9ihcj8LVXEAUrkfhemReQK5H4XoUPl9ACtejcD3CYEAAAAAAAAhhQClcj8L1+GJAAAAAAAAwZkDhehSuR4lmQB+F61G4xmZAexSuR+FKZ0ApXI/C9QxwQK5H4XoUHnFAUrgehetdcUB7FK5H4V58QAAAAAAAuIBAXI/C9SjKgEAzMzMzM0eBQD0K16NwDYVAUrgehesDhkA9CtejcBWHQAAAAAAAAAAAPQrXo3AVh0ABBUhvdXJz//////////8ADkRlbGF5ZWRTU2hhcGVkEU1heGltdW1MaWtlbGlob29kAgAAAAAAAAAAAPj/AAAAAAAA+P8CAAAAzw5MCvGZPkCp/qubWjuAPwlDb252ZXJnZWQORGVsYXllZFNTaGFwZWQCAAAA9GvFHExeC0A0HnLOiUb8PwIAAADPDkwK8Zk+QKn+q5taO4A/ALEg8w8TFFNAGQAAAPQdGj9Y3WA/</ToString>
      </Obj>
    </Props>
  </Obj>
  <Obj RefId="87">
    <TNRef RefId="4" />
    <ToString>GeneralizedSShaped on ThirtyFailures739h</ToString>
    <Props>
      <S N="DataName">ThirtyFailures739h</S>
      <S N="Model">GeneralizedSShaped</S>
      <S N="Method">MaximumLikelihood</S>
      <S N="Status">Boundary</S>
      <Obj N="Parameters" RefId="88">
        <TNRef RefId="5" />
        <DCT>
          <En>
            <S N="Key">a</S>
            <Db N="Value">33.40859085521756</Db>
          </En>
          <En>
            <S N="Key">b</S>
            <Db N="Value">0.0030899904034142273</Db>
          </En>
          <En>
            <S N="Key">beta</S>
            <Db N="Value">0</Db>
          </En>
          <En>
            <S N="Key">k</S>
            <Db N="Value">1</Db>
          </En>
        </DCT>
      </Obj>
      <Db N="TotalFaults">33.40859085521756</Db>
      <Db N="RemainingFaults">3.408590855217561</Db>
      <Db N="Intensity">0.010532513031787762</Db>
      <Db N="Mtbf">94.9441027969241</Db>
      <Db N="LogLikelihood">-120.34306936056295</Db>
      <Db N="Aic">248.6861387211259</Db>
      <Db N="Bic">254.29092824777453</Db>
      <Db N="Mse">6.292497960090075</Db>
      <Db N="RSquared">0.9272058078031848</Db>
      <I32 N="Rank">26</I32>
      <Db N="AkaikeWeight">0.001235248032287468</Db>
      <S N="ReducesTo">GoelOkumoto</S>
      <S N="Note">The best fit lies at an edge (beta = 0, k = 1), where GeneralizedSShaped becomes GoelOkumoto with a = 33.40859, b = 0.00308999.</S>
      <I32 N="FailureCount">30</I32>
      <Db N="EndTime">738.68</Db>
      <Nil N="EndDate" />
      <S N="TimeUnit">Hours</S>
      <Obj N="SavedState" RefId="89">
        <TNRef RefId="3" />
        <ToString>srgm1:ElRoaXJ0eUZhaWx1cmVzNzM5aDFGYWlsdXJlIHRpbWVzIGZyb20gdGhlIHNhbXBsZSBUaGlydHlGYWlsdXJlczczOWguHgAAAIXrUbgeBT5A9ihcj8J1P0DXo3A9CvdKQIXrUbgepUtAXI/C9ShcTUB7FK5H4fpRQBSuR+F6RFNAmpmZmZk5VECamZmZmXlZQEjhehSut1xA9ihcj8LVXEAUrkfhemReQK5H4XoUPl9ACtejcD3CYEAAAAAAAAhhQClcj8L1+GJAAAAAAAAwZkDhehSuR4lmQB+F61G4xmZAexSuR+FKZ0ApXI/C9QxwQK5H4XoUHnFAUrgehetdcUB7FK5H4V58QAAAAAAAuIBAXI/C9SjKgEAzMzMzM0eBQD0K16NwDYVAUrgehesDhkA9CtejcBWHQAAAAAAAAAAAPQrXo3AVh0ABBUhvdXJz//////////8AEkdlbmVyYWxpemVkU1NoYXBlZBFNYXhpbXVtTGlrZWxpaG9vZAQAAAAAAAAAAAD4/wAAAAAAAPj/AAAAAAAA+P8AAAAAAAD4/wQAAABTTYS0TLRAQHKlSPctUGk/AAAAAAAAAAAAAAAAAADwPwhCb3VuZGFyeQtHb2VsT2t1bW90bwIAAADgOlOXDBIMQAvJkGSsaOo/AgAAAFNNhLRMtEBAcqVI9y1QaT8AlU+ETWJzU0AaAAAA6/+reQE9VD8=</ToString>
      </Obj>
    </Props>
  </Obj>
  <Obj RefId="90">
    <TNRef RefId="4" />
    <ToString>PowerLaw on ThirtyFailures739h</ToString>
    <Props>
      <S N="DataName">ThirtyFailures739h</S>
      <S N="Model">PowerLaw</S>
      <S N="Method">MaximumLikelihood</S>
      <S N="Status">Converged</S>
      <Obj N="Parameters" RefId="91">
        <TNRef RefId="5" />
        <DCT>
          <En>
            <S N="Key">a</S>
            <Db N="Value">0.3801059622221453</Db>
          </En>
          <En>
            <S N="Key">k</S>
            <Db N="Value">0.6614068152472968</Db>
          </En>
        </DCT>
      </Obj>
      <Db N="TotalFaults">INF</Db>
      <Db N="RemainingFaults">INF</Db>
      <Db N="Intensity">0.026861705281608975</Db>
      <Db N="Mtbf">37.227718401208726</Db>
      <Db N="LogLikelihood">-123.15374470677243</Db>
      <Db N="Aic">250.30748941354486</Db>
      <Db N="Bic">253.10988417686917</Db>
      <Db N="Mse">16.041551062412005</Db>
      <Db N="RSquared">0.8001497531712853</Db>
      <I32 N="Rank">27</I32>
      <Db N="AkaikeWeight">0.0005491390667046192</Db>
      <Nil N="ReducesTo" />
      <Nil N="Note" />
      <I32 N="FailureCount">30</I32>
      <Db N="EndTime">738.68</Db>
      <Nil N="EndDate" />
      <S N="TimeUnit">Hours</S>
      <Obj N="SavedState" RefId="92">
        <TNRef RefId="3" />
        <ToString>srgm1:ElRoaXJ0eUZhaWx1cmVzNzM5aDFGYWlsdXJlIHRpbWVzIGZyb20gdGhlIHNhbXBsZSBUaGlydHlGYWlsdXJlczczOWguHgAAAIXrUbgeBT5A9ihcj8J1P0DXo3A9CvdKQIXrUbgepUtAXI/C9ShcTUB7FK5H4fpRQBSuR+F6RFNAmpmZmZk5VECamZmZmXlZQEjhehSut1xA9ihcj8LVXEAUrkfhemReQK5H4XoUPl9ACtejcD3CYEAAAAAAAAhhQClcj8L1+GJAAAAAAAAwZkDhehSuR4lmQB+F61G4xmZAexSuR+FKZ0ApXI/C9QxwQK5H4XoUHnFAUrgehetdcUB7FK5H4V58QAAAAAAAuIBAXI/C9SjKgEAzMzMzM0eBQD0K16NwDYVAUrgehesDhkA9CtejcBWHQAAAAAAAAAAAPQrXo3AVh0ABBUhvdXJz//////////8ACFBvd2VyTGF3EU1heGltdW1MaWtlbGlob29kAgAAAAAAAAAAAPj/AAAAAAAA+P8CAAAA9o4w9adT2D9B1hqgPirlPwlDb252ZXJnZWQIUG93ZXJMYXcCAAAA9CkhEir07r8ENbdI63TavwIAAAD2jjD1p1PYP0HWGqA+KuU/AGtmqzKAv1JAGwAAAArMjSqD/kE/</ToString>
      </Obj>
    </Props>
  </Obj>
  <Obj RefId="93">
    <TNRef RefId="4" />
    <ToString>ConstantRate on ThirtyFailures739h</ToString>
    <Props>
      <S N="DataName">ThirtyFailures739h</S>
      <S N="Model">ConstantRate</S>
      <S N="Method">MaximumLikelihood</S>
      <S N="Status">Converged</S>
      <Obj N="Parameters" RefId="94">
        <TNRef RefId="5" />
        <DCT>
          <En>
            <S N="Key">a</S>
            <Db N="Value">0.04061298532517465</Db>
          </En>
        </DCT>
      </Obj>
      <Db N="TotalFaults">INF</Db>
      <Db N="RemainingFaults">INF</Db>
      <Db N="Intensity">0.04061298532517465</Db>
      <Db N="Mtbf">24.62266666666666</Db>
      <Db N="LogLikelihood">-126.11002283746548</Db>
      <Db N="Aic">254.22004567493096</Db>
      <Db N="Bic">255.6212430565931</Db>
      <Db N="Mse">50.64378750803946</Db>
      <Db N="RSquared">0.3465317740898134</Db>
      <I32 N="Rank">28</I32>
      <Db N="AkaikeWeight">7.763928800985393E-05</Db>
      <Nil N="ReducesTo" />
      <Nil N="Note" />
      <I32 N="FailureCount">30</I32>
      <Db N="EndTime">738.68</Db>
      <Nil N="EndDate" />
      <S N="TimeUnit">Hours</S>
      <Obj N="SavedState" RefId="95">
        <TNRef RefId="3" />
        <ToString>srgm1:ElRoaXJ0eUZhaWx1cmVzNzM5aDFGYWlsdXJlIHRpbWVzIGZyb20gdGhlIHNhbXBsZSBUaGlydHlGYWlsdXJlczczOWguHgAAAIXrUbgeBT5A9ihcj8J1P0DXo3A9CvdKQIXrUbgepUtAXI/C9ShcTUB7FK5H4fpRQBSuR+F6RFNAmpmZmZk5VECamZmZmXlZQEjhehSut1xA9ihcj8LVXEAUrkfhemReQK5H4XoUPl9ACtejcD3CYEAAAAAAAAhhQClcj8L1+GJAAAAAAAAwZkDhehSuR4lmQB+F61G4xmZAexSuR+FKZ0ApXI/C9QxwQK5H4XoUHnFAUrgehetdcUB7FK5H4V58QAAAAAAAuIBAXI/C9SjKgEAzMzMzM0eBQD0K16NwDYVAUrgehesDhkA9CtejcBWHQAAAAAAAAAAAPQrXo3AVh0ABBUhvdXJz//////////8ADENvbnN0YW50UmF0ZRFNYXhpbXVtTGlrZWxpaG9vZAEAAAAAAAAAAAD4/wEAAAB/c4enOcukPwlDb252ZXJnZWQMQ29uc3RhbnRSYXRlAQAAAJvWC/mmNQtAAQAAAH9zh6c5y6Q/ADEZe4lMAlJAHAAAAEifwc9IWhQ/</ToString>
      </Obj>
    </Props>
  </Obj>
  <Obj RefId="96">
    <TNRef RefId="4" />
    <ToString>InverseRayleigh on ThirtyFailures739h</ToString>
    <Props>
      <S N="DataName">ThirtyFailures739h</S>
      <S N="Model">InverseRayleigh</S>
      <S N="Method">MaximumLikelihood</S>
      <S N="Status">Converged</S>
      <Obj N="Parameters" RefId="97">
        <TNRef RefId="5" />
        <DCT>
          <En>
            <S N="Key">a</S>
            <Db N="Value">30.39003335401692</Db>
          </En>
          <En>
            <S N="Key">b</S>
            <Db N="Value">7048.313189828283</Db>
          </En>
        </DCT>
      </Obj>
      <Db N="TotalFaults">30.39003335401692</Db>
      <Db N="RemainingFaults">0.3900333540169152</Db>
      <Db N="Intensity">0.0010492220825188362</Db>
      <Db N="Mtbf">953.087069611926</Db>
      <Db N="LogLikelihood">-129.71759812274814</Db>
      <Db N="Aic">263.4351962454963</Db>
      <Db N="Bic">266.2375910088206</Db>
      <Db N="Mse">24.796539253796926</Db>
      <Db N="RSquared">0.6910775977280027</Db>
      <I32 N="Rank">29</I32>
      <Db N="AkaikeWeight">7.745278218544728E-07</Db>
      <Nil N="ReducesTo" />
      <Nil N="Note" />
      <I32 N="FailureCount">30</I32>
      <Db N="EndTime">738.68</Db>
      <Nil N="EndDate" />
      <S N="TimeUnit">Hours</S>
      <Obj N="SavedState" RefId="98">
        <TNRef RefId="3" />
        <ToString>srgm1:ElRoaXJ0eUZhaWx1cmVzNzM5aDFGYWlsdXJlIHRpbWVzIGZyb20gdGhlIHNhbXBsZSBUaGlydHlGYWlsdXJlczczOWguHgAAAIXrUbgeBT5A9ihcj8J1P0DXo3A9CvdKQIXrUbgepUtAXI/C9ShcTUB7FK5H4fpRQBSuR+F6RFNAmpmZmZk5VECamZmZmXlZQEjhehSut1xA9ihcj8LVXEAUrkfhemReQK5H4XoUPl9ACtejcD3CYEAAAAAAAAhhQClcj8L1+GJAAAAAAAAwZkDhehSuR4lmQB+F61G4xmZAexSuR+FKZ0ApXI/C9QxwQK5H4XoUHnFAUrgehetdcUB7FK5H4V58QAAAAAAAuIBAXI/C9SjKgEAzMzMzM0eBQD0K16NwDYVAUrgehesDhkA9CtejcBWHQAAAAAAAAAAAPQrXo3AVh0ABBUhvdXJz//////////8AD0ludmVyc2VSYXlsZWlnaBFNYXhpbXVtTGlrZWxpaG9vZAIAAAAAAAAAAAD4/wAAAAAAAPj/AgAAABTa0znZYz5A6mU1LVCIu0AJQ29udmVyZ2VkD0ludmVyc2VSYXlsZWlnaAIAAADWnMNeG1ALQE/d2ASRZRHAAgAAABTa0znZYz5A6mU1LVCIu0AAyw8IBmobUUAdAAAAVIo8sST9qT4=</ToString>
      </Obj>
    </Props>
  </Obj>
  <Obj RefId="99">
    <TNRef RefId="4" />
    <ToString>PhamDependent on ThirtyFailures739h</ToString>
    <Props>
      <S N="DataName">ThirtyFailures739h</S>
      <S N="Model">PhamDependent</S>
      <S N="Method">MaximumLikelihood</S>
      <S N="Status">Converged</S>
      <Obj N="Parameters" RefId="100">
        <TNRef RefId="5" />
        <DCT>
          <En>
            <S N="Key">a</S>
            <Db N="Value">0.0006694738750670826</Db>
          </En>
          <En>
            <S N="Key">b</S>
            <Db N="Value">0.28657764899231997</Db>
          </En>
        </DCT>
      </Obj>
      <Db N="TotalFaults">INF</Db>
      <Db N="RemainingFaults">INF</Db>
      <Db N="Intensity">0.08122778327252689</Db>
      <Db N="Mtbf">12.31105860226304</Db>
      <Db N="LogLikelihood">-150.67295386934472</Db>
      <Db N="Aic">305.34590773868945</Db>
      <Db N="Bic">308.14830250201373</Db>
      <Db N="Mse">137.850536407737</Db>
      <Db N="RSquared">-0.7173815436781472</Db>
      <I32 N="Rank">30</I32>
      <Db N="AkaikeWeight">6.141036174090617E-16</Db>
      <Nil N="ReducesTo" />
      <Nil N="Note" />
      <I32 N="FailureCount">30</I32>
      <Db N="EndTime">738.68</Db>
      <Nil N="EndDate" />
      <S N="TimeUnit">Hours</S>
      <Obj N="SavedState" RefId="101">
        <TNRef RefId="3" />
        <ToString>srgm1:ElRoaXJ0eUZhaWx1cmVzNzM5aDFGYWlsdXJlIHRpbWVzIGZyb20gdGhlIHNhbXBsZSBUaGlydHlGYWlsdXJlczczOWguHgAAAIXrUbgeBT5A9ihcj8J1P0DXo3A9CvdKQIXrUbgepUtAXI/C9ShcTUB7FK5H4fpRQBSuR+F6RFNAmpmZmZk5VECamZmZmXlZQEjhehSut1xA9ihcj8LVXEAUrkfhemReQK5H4XoUPl9ACtejcD3CYEAAAAAAAAhhQClcj8L1+GJAAAAAAAAwZkDhehSuR4lmQB+F61G4xmZAexSuR+FKZ0ApXI/C9QxwQK5H4XoUHnFAUrgehetdcUB7FK5H4V58QAAAAAAAuIBAXI/C9SjKgEAzMzMzM0eBQD0K16NwDYVAUrgehesDhkA9CtejcBWHQAAAAAAAAAAAPQrXo3AVh0ABBUhvdXJz//////////8ADVBoYW1EZXBlbmRlbnQRTWF4aW11bUxpa2VsaWhvb2QCAAAAAAAAAAAA+P8AAAAAAAD4/wIAAAApcxAz9O9FP/Twi8dJV9I/CUNvbnZlcmdlZA1QaGFtRGVwZW5kZW50AgAAANzCy1JvPB3AjO1xVKRrFUACAAAAKXMQM/TvRT/08IvHSVfSPwDOSDTzirxHQB4AAABglYArGyDGPA==</ToString>
      </Obj>
    </Props>
  </Obj>
  <Obj RefId="102">
    <TNRef RefId="4" />
    <ToString>GoelOkumoto on ThirtyFailures187h</ToString>
    <Props>
      <S N="DataName">ThirtyFailures187h</S>
      <S N="Model">GoelOkumoto</S>
      <S N="Method">MaximumLikelihood</S>
      <S N="Status">Boundary</S>
      <Obj N="Parameters" RefId="103">
        <TNRef RefId="5" />
        <DCT>
          <En>
            <S N="Key">a</S>
            <Db N="Value">INF</Db>
          </En>
          <En>
            <S N="Key">b</S>
            <Db N="Value">0</Db>
          </En>
        </DCT>
      </Obj>
      <Db N="TotalFaults">INF</Db>
      <Db N="RemainingFaults">INF</Db>
      <Db N="Intensity">0.1601281024819856</Db>
      <Db N="Mtbf">6.244999999999999</Db>
      <Db N="LogLikelihood">-84.95343430732622</Db>
      <Db N="Aic">173.90686861465244</Db>
      <Db N="Bic">176.70926337797675</Db>
      <Db N="Mse">1.4640596613170695</Db>
      <Db N="RSquared">0.9817603245753602</Db>
      <I32 N="Rank">1</I32>
      <Db N="AkaikeWeight">1</Db>
      <S N="ReducesTo">ConstantRate</S>
      <S N="Note">The best fit lies at an edge (a = Infinity, b = 0), where GoelOkumoto becomes ConstantRate with a = 0.1601281. The data cannot bound the number of faults.</S>
      <I32 N="FailureCount">30</I32>
      <Db N="EndTime">187.35</Db>
      <Nil N="EndDate" />
      <S N="TimeUnit">Hours</S>
      <Obj N="SavedState" RefId="104">
        <TNRef RefId="3" />
        <ToString>srgm1:ElRoaXJ0eUZhaWx1cmVzMTg3aDFGYWlsdXJlIHRpbWVzIGZyb20gdGhlIHNhbXBsZSBUaGlydHlGYWlsdXJlczE4N2guHgAAAClcj8L1KBNAzczMzMzMHUBxPQrXo3AkQIXrUbgehS9AmpmZmZkZOkDsUbgehctBQMP1KFyPQkVAH4XrUbg+SEAUrkfhetRIQK5H4XoUrklApHA9CtdDSkDhehSuR1FQQD0K16NwfVFAzczMzMxsVEC4HoXrUShWQD0K16Nw7VpApHA9CtdDW0CF61G4HvVbQMP1KFyPcl1A16NwPQpXX0CPwvUoXDdgQClcj8L1AGNAzczMzMyMY0CamZmZmfljQDMzMzMze2RAMzMzMzMzZUCkcD0K14tlQAAAAAAAAGZA16NwPQqnZkAzMzMzM2tnQAAAAAAAAAAAMzMzMzNrZ0ABBUhvdXJz//////////8AC0dvZWxPa3Vtb3RvEU1heGltdW1MaWtlbGlob29kAgAAAAAAAAAAAPj/AAAAAAAA+P8CAAAAAAAAAAAA8H8AAAAAAAAAAAhCb3VuZGFyeQxDb25zdGFudFJhdGUBAAAAm9YL+aY1C0ABAAAAOFOq4RN/xD8AMRl7iUwCUkABAAAAAAAAAAAA8D8=</ToString>
      </Obj>
    </Props>
  </Obj>
  <Obj RefId="105">
    <TNRef RefId="4" />
    <ToString>Weibull on Éditeur</ToString>
    <Props>
      <S N="DataName">Éditeur</S>
      <S N="Model">Weibull</S>
      <S N="Method">LeastSquares</S>
      <S N="Status">Converged</S>
      <Obj N="Parameters" RefId="106">
        <TNRef RefId="5" />
        <DCT>
          <En>
            <S N="Key">a</S>
            <Db N="Value">50.173684291545854</Db>
          </En>
          <En>
            <S N="Key">b</S>
            <Db N="Value">0.22939878387195176</Db>
          </En>
          <En>
            <S N="Key">k</S>
            <Db N="Value">1.1815838444228282</Db>
          </En>
        </DCT>
      </Obj>
      <Db N="TotalFaults">50.173684291545854</Db>
      <Db N="RemainingFaults">1.8349463628244347</Db>
      <Db N="Intensity">0.5977706458986328</Db>
      <Db N="Mtbf">1.6728824121109074</Db>
      <Db N="LogLikelihood">-18.978493215364544</Db>
      <Db N="Aic">43.95698643072909</Db>
      <Db N="Bic">49.57058946345276</Db>
      <Db N="Mse">0.39193039273421587</Db>
      <Db N="RSquared">0.9981521594964292</Db>
      <I32 N="Rank">1</I32>
      <Nil N="AkaikeWeight" />
      <Nil N="ReducesTo" />
      <Nil N="Note" />
      <I32 N="FailureCount">48</I32>
      <Db N="EndTime">12</Db>
      <DT N="EndDate">2025-03-13T00:00:00</DT>
      <S N="TimeUnit">Days</S>
      <Obj N="SavedState" RefId="107">
        <TNRef RefId="3" />
        <ToString>srgm1:CMOJZGl0ZXVyL0NvdW50cyBmcm9tIHRoZSBsaXN0LCBpbiBpbnRlcnZhbHMgb2YgbGVuZ3RoIDEuAAAAAAwAAAAAAAAAAADwPwAAAAAAAABAAAAAAAAACEAAAAAAAAAQQAAAAAAAABRAAAAAAAAAGEAAAAAAAAAcQAAAAAAAACBAAAAAAAAAIkAAAAAAAAAkQAAAAAAAACZAAAAAAAAAKEAMAAAACQAAAAcAAAAIAAAABQAAAAYAAAADAAAABAAAAAIAAAACAAAAAQAAAAAAAAABAAAAAAAAAAAAKEAABERheXMAgJACVFjdCAAHV2VpYnVsbAxMZWFzdFNxdWFyZXMDAAAAAAAAAAAA+P8AAAAAAAD4/wAAAAAAAPj/AwAAAFoCcEk7FklAN3E8efBczT+vchR2xOfyPwlDb252ZXJnZWQHV2VpYnVsbAMAAAA0ef7F7FIPQKke//mpM/A/wW0UuodbxT8DAAAAWgJwSTsWSUA3cTx58FzNP69yFHbE5/I/AGii5bAuvfi/AQAAAAAAAAAAAPj/</ToString>
      </Obj>
    </Props>
  </Obj>
  <Obj RefId="108">
    <TNRef RefId="4" />
    <ToString>LogLogistic on ThirtyFailures739h</ToString>
    <Props>
      <S N="DataName">ThirtyFailures739h</S>
      <S N="Model">LogLogistic</S>
      <S N="Method">RankRegression</S>
      <S N="Status">Converged</S>
      <Obj N="Parameters" RefId="109">
        <TNRef RefId="5" />
        <DCT>
          <En>
            <S N="Key">a</S>
            <Db N="Value">31.701021574918485</Db>
          </En>
          <En>
            <S N="Key">b</S>
            <Db N="Value">0.005685247499205356</Db>
          </En>
          <En>
            <S N="Key">k</S>
            <Db N="Value">2</Db>
          </En>
        </DCT>
      </Obj>
      <Db N="TotalFaults">31.701021574918485</Db>
      <Db N="RemainingFaults">1.7010215749184774</Db>
      <Db N="Intensity">0.004358444039205841</Db>
      <Db N="Mtbf">229.43967870290965</Db>
      <Db N="LogLikelihood">-119.48393195970152</Db>
      <Db N="Aic">242.96786391940304</Db>
      <Db N="Bic">245.77025868272736</Db>
      <Db N="Mse">4.011919259417177</Db>
      <Db N="RSquared">0.9500183585033678</Db>
      <I32 N="Rank">1</I32>
      <Nil N="AkaikeWeight" />
      <Nil N="ReducesTo" />
      <Nil N="Note" />
      <I32 N="FailureCount">30</I32>
      <Db N="EndTime">738.68</Db>
      <Nil N="EndDate" />
      <S N="TimeUnit">Hours</S>
      <Obj N="SavedState" RefId="110">
        <TNRef RefId="3" />
        <ToString>srgm1:ElRoaXJ0eUZhaWx1cmVzNzM5aDFGYWlsdXJlIHRpbWVzIGZyb20gdGhlIHNhbXBsZSBUaGlydHlGYWlsdXJlczczOWguHgAAAIXrUbgeBT5A9ihcj8J1P0DXo3A9CvdKQIXrUbgepUtAXI/C9ShcTUB7FK5H4fpRQBSuR+F6RFNAmpmZmZk5VECamZmZmXlZQEjhehSut1xA9ihcj8LVXEAUrkfhemReQK5H4XoUPl9ACtejcD3CYEAAAAAAAAhhQClcj8L1+GJAAAAAAAAwZkDhehSuR4lmQB+F61G4xmZAexSuR+FKZ0ApXI/C9QxwQK5H4XoUHnFAUrgehetdcUB7FK5H4V58QAAAAAAAuIBAXI/C9SjKgEAzMzMzM0eBQD0K16NwDYVAUrgehesDhkA9CtejcBWHQAAAAAAAAAAAPQrXo3AVh0ABBUhvdXJz//////////8AC0xvZ0xvZ2lzdGljDlJhbmtSZWdyZXNzaW9uAwAAAAAAAAAAAPj/AAAAAAAA+P8AAAAAAAAAQAMAAAC4EGImdrM/QEmSQgFqSXc/AAAAAAAAAEAJQ29udmVyZ2VkC0xvZ0xvZ2lzdGljAwAAAJjObkGapgtAHWUF/LH19j/vOfr+Qi7mPwMAAAC4EGImdrM/QEmSQgFqSXc/AAAAAAAAAEAAAAAAAAAAAAABAAAAAAAAAAAA+P8=</ToString>
      </Obj>
    </Props>
  </Obj>
  <Obj RefId="111">
    <TNRef RefId="4" />
    <ToString>GoelOkumoto on ThirtyFailures739h</ToString>
    <Props>
      <S N="DataName">ThirtyFailures739h</S>
      <S N="Model">GoelOkumoto</S>
      <Nil N="Method" />
      <S N="Status">Given</S>
      <Obj N="Parameters" RefId="112">
        <TNRef RefId="5" />
        <DCT>
          <En>
            <S N="Key">a</S>
            <Db N="Value">31.8596</Db>
          </En>
          <En>
            <S N="Key">b</S>
            <Db N="Value">0.00309</Db>
          </En>
        </DCT>
      </Obj>
      <Db N="TotalFaults">31.859600000000004</Db>
      <Db N="RemainingFaults">3.2505283406248586</Db>
      <Db N="Intensity">0.010044132572530815</Db>
      <Db N="Mtbf">99.56061340078773</Db>
      <Db N="LogLikelihood">-120.37634671729123</Db>
      <Db N="Aic">244.75269343458245</Db>
      <Db N="Bic">247.55508819790677</Db>
      <Db N="Mse">7.736663801959928</Db>
      <Db N="RSquared">0.9036144220445481</Db>
      <Nil N="Rank" />
      <Nil N="AkaikeWeight" />
      <Nil N="ReducesTo" />
      <Nil N="Note" />
      <I32 N="FailureCount">30</I32>
      <Db N="EndTime">738.68</Db>
      <Nil N="EndDate" />
      <S N="TimeUnit">Hours</S>
      <Obj N="SavedState" RefId="113">
        <TNRef RefId="3" />
        <ToString>srgm1:ElRoaXJ0eUZhaWx1cmVzNzM5aDFGYWlsdXJlIHRpbWVzIGZyb20gdGhlIHNhbXBsZSBUaGlydHlGYWlsdXJlczczOWguHgAAAIXrUbgeBT5A9ihcj8J1P0DXo3A9CvdKQIXrUbgepUtAXI/C9ShcTUB7FK5H4fpRQBSuR+F6RFNAmpmZmZk5VECamZmZmXlZQEjhehSut1xA9ihcj8LVXEAUrkfhemReQK5H4XoUPl9ACtejcD3CYEAAAAAAAAhhQClcj8L1+GJAAAAAAAAwZkDhehSuR4lmQB+F61G4xmZAexSuR+FKZ0ApXI/C9QxwQK5H4XoUHnFAUrgehetdcUB7FK5H4V58QAAAAAAAuIBAXI/C9SjKgEAzMzMzM0eBQD0K16NwDYVAUrgehesDhkA9CtejcBWHQAAAAAAAAAAAPQrXo3AVh0ABBUhvdXJz//////////8AC0dvZWxPa3Vtb3RvAAIAAAAAAAAAAAD4/wAAAAAAAPj/AgAAAECk374O3D9Aqn06HjNQaT8FR2l2ZW4LR29lbE9rdW1vdG8CAAAArP3KXtKwC0AYZeznsmjqPwIAAABApN++Dtw/QKp9Oh4zUGk/AAAAAAAAAAAAAAAAAAAAAAAAAPj/</ToString>
      </Obj>
    </Props>
  </Obj>
</Objs>