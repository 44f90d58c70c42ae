// Compares each package's public types with its report in api/. With --update, rewrites the reports.
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { mkdirSync, readdirSync } from 'node:fs';
import { resolve } from 'node:path';

const update = process.argv.includes('--update');
mkdirSync('api', { recursive: true });

const names = readdirSync('packages');
const configs = names.map((name) => {
  const projectFolder = resolve('packages', name);
  return ExtractorConfig.prepare({
    packageJsonFullPath: resolve(projectFolder, 'package.json'),
    configObjectFullPath: undefined,
    configObject: {
      projectFolder,
      mainEntryPointFilePath: resolve(projectFolder, 'dist/index.d.ts'),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { strict: true, module: 'nodenext', lib: ['es2023', 'dom'], types: [] },
          files: ['dist/index.d.ts'],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: resolve('api'),
        reportTempFolder: resolve('node_modules/.cache/api'),
        includeForgottenExports: true,
      },
    },
  });
});
// Most of the time would go to reading TypeScript's own declarations for each package.
const compilerState = CompilerState.create(configs[0], {
  additionalEntryPoints: configs.map((config) => config.mainEntryPointFilePath),
});

const changed = names.filter((_, at) => {
  const { apiReportChanged } = Extractor.invoke(configs[at], {
    compilerState,
    localBuild: update,
    messageCallback: (message) => (message.handled = true),
  });
  return apiReportChanged;
});

if (changed.length === 0) console.log('The public types match their reports.');
else if (update) console.log(`Updated the reports of ${changed.join(', ')}.`);
else {
  console.error(
    `The public types of ${changed.join(', ')} differ from api/. If that is meant, run \`pnpm api\`.`,
  );
  process.exitCode = 1;
}
