import type { Browser } from '@playwright/test';
import type { BlogOptions, Library } from './library';
import type { Query } from './queries';
import type { Measure } from './report';

/** What a section has to work with. */
export interface Bench {
	/** The largest site, to which the targets apply. */
	large: Library;
	/** The smallest site, if there is more than one size. */
	small?: Library;
	/** For a section that makes its own site. */
	options: BlogOptions;
	queries: Query[];
	rounds: number;
	/** Chromium, started on first use. */
	browser: () => Promise< Browser >;
	/** Prints a table if `--verbose` is on. */
	detail: ( headings: string[], rows: ( string | number )[][] ) => void;
}

/** Measures something, and leaves the sites as it found them. */
export type Section = ( bench: Bench ) => Promise< Measure[] >;
