import type { Answers } from './types';

interface Settings {
	/** From the last run. */
	answers: Answers;
	hasPosts: boolean;
	/** What the owner knows each plugin as, by its name as a source. */
	sources: Partial< Record< string, string > >;
}

declare global {
	interface Window {
		flyleafAdopt: Settings;
	}
}

/** See assets.php. */
export const settings = window.flyleafAdopt;
