import type { Service } from '../processes';
import type { SiteSettings } from './settings';

/** A way to run PHP. */
export interface Runtime {
	serve: ( settings: SiteSettings ) => Promise< Service >;
	/** Runs a script, with the WordPress folder as its first argument, and returns what it printed. */
	execute: (
		settings: SiteSettings,
		script: string,
		args: string[]
	) => Promise< string >;
}
