import type { Section } from '../section';
import { database } from './database';
import { importing } from './importing';
import { indexing } from './indexing';
import { library } from './library';
import { saving } from './saving';
import { scripts } from './scripts';
import { search } from './search';
import { typing } from './typing';

/** By the name that `--only` takes, in the order that they run. Those that write come last. */
export const SECTIONS: Record< string, Section > = {
	search,
	database,
	typing,
	scripts,
	library,
	saving,
	indexing,
	importing,
};
