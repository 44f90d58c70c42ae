import { error } from '@log-message/simple';
import { resolve } from 'node:path';
import { tourOfIo } from './tour-of-io.js';
import { tourOfRegister } from './tour-of-register.js';
import { tourOfTheLanguages } from './tour-of-the-languages.js';
import { tourOfTheScript } from './tour-of-the-script.js';
import { tourOfTheService } from './tour-of-the-service.js';
import { tourOfTheStore } from './tour-of-the-store.js';

// A package manager runs scripts from the repository's root, and says in INIT_CWD where the user was.
const given = process.argv.slice(2).find((argument) => argument !== '--');
const file = given
  ? resolve(process.env.INIT_CWD ?? '.', given)
  : resolve(import.meta.dirname, '../sample.log');

try {
  tourOfIo();
  tourOfTheScript();
  tourOfRegister();
  await tourOfTheService();
  tourOfTheStore(file);
  tourOfTheLanguages();
} catch (failure) {
  error(failure);
  process.exitCode = 1;
}
