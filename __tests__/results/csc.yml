command: |
  dotnet build --nologo --disable-build-servers -p:ErrorLog=one.sarif
  dotnet build --nologo --disable-build-servers --no-incremental -p:ErrorLog=two.sarif%2cversion=2.1
keep: [one.sarif, two.sarif]
files:
  nuget.config: |
    <configuration><packageSources><clear /></packageSources></configuration>
  Ferry.csproj: |
    <Project Sdk="Microsoft.NET.Sdk">
      <PropertyGroup><TargetFramework>net8.0</TargetFramework><EnableNETAnalyzers>false</EnableNETAnalyzers></PropertyGroup>
    </Project>
  Fare table.cs: |
    public static class Fares
    {
        public static int Each(int total)
        {
            int spare;
            return total / people;
        }
    }
expect:
  - [error, Fare table.cs:6, "'people' does not exist"]
  - [warning, Fare table.cs:5, "'spare' is declared but never used"]
