# The SDK's own test platform and TRX logger, with a small adapter in place of a test framework.
command: |
  dotnet build --nologo --disable-build-servers -o out > /dev/null
  cp "$DOTNET_ROOT"/sdk/*/{Newtonsoft.Json,Microsoft.TestPlatform.*,Microsoft.VisualStudio.TestPlatform.*,NuGet.Frameworks}.dll out
  dotnet vstest out/Ferry.TestAdapter.dll --TestAdapterPath:out '--logger:trx;LogFileName=run.trx'
keep: [TestResults/run.trx]
files:
  nuget.config: |
    <configuration><packageSources><clear /></packageSources></configuration>
  Ferry.TestAdapter.csproj: |
    <Project Sdk="Microsoft.NET.Sdk">
      <PropertyGroup><TargetFramework>net8.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings></PropertyGroup>
      <ItemGroup><Reference Include="$(MSBuildExtensionsPath)Microsoft.VisualStudio.TestPlatform.ObjectModel.dll" /></ItemGroup>
    </Project>
  Adapter.cs: |
    using Microsoft.VisualStudio.TestPlatform.ObjectModel;
    using Microsoft.VisualStudio.TestPlatform.ObjectModel.Adapter;
    using Microsoft.VisualStudio.TestPlatform.ObjectModel.Logging;

    [FileExtension(".dll"), DefaultExecutorUri("executor://ferry"), ExtensionUri("executor://ferry")]
    public class Adapter : ITestDiscoverer, ITestExecutor
    {
        public void DiscoverTests(IEnumerable<string> s, IDiscoveryContext c, IMessageLogger l, ITestCaseDiscoverySink k) { }
        public void RunTests(IEnumerable<TestCase> tests, IRunContext context, IFrameworkHandle handle) { }
        public void Cancel() { }
        public void RunTests(IEnumerable<string> sources, IRunContext context, IFrameworkHandle handle)
        {
            var test = new TestCase("Ferry.FareTests.Splits", new Uri("executor://ferry"), sources.First());
            handle.RecordResult(new TestResult(test) { Outcome = TestOutcome.Passed });
            Thread.Sleep(4000);
            Environment.FailFast("the ferry sank");
        }
    }
tests: { passed: 1, failed: 0, skipped: 0, flaky: 0 }
expect:
  - [error, nowhere, "Test host process crashed.*the ferry sank"]
