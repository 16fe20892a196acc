import type { Section } from '../section';
import { adopting } from './adopting';
import { database } from './database';
import { filters } from './filters';
import { importing } from './importing';
import { indexing } from './indexing';
import { layout } from './layout';
import { library } from './library';
import { load } from './load';
import { memory } from './memory';
import { pages } from './pages';
import { saving } from './saving';
import { scripts } from './scripts';
import { search } from './search';
import { styles } from './styles';
import { suggesting } from './suggesting';
import { typing } from './typing';

/** By the name that `--only` takes, in the order that they run. Those that write come last. */
export const SECTIONS: Record< string, Section > = {
	search,
	database,
	typing,
	suggesting,
	scripts,
	styles,
	layout,
	library,
	pages,
	filters,
	saving,
	indexing,
	importing,
	adopting,
	load,
	memory,
};
