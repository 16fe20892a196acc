import { existsSync } from 'node:fs';
import { delimiter } from 'node:path';
import { ensureCondaPackages } from './conda';
import { ensureSystem, findProgram, type Requirement } from './system';

/** WebKitGTK, which is the WebKit that the tests drive, runs only there. */
export const HAS_WEBKIT = process.platform === 'linux';

export function findFirefox(): string | undefined {
	return (
		findProgram( 'firefox-esr', 'firefox' ) ??
		[ '/Applications/Firefox.app/Contents/MacOS/firefox' ].find(
			existsSync
		)
	);
}

const FIREFOX: Requirement = {
	name: 'Firefox',
	isMet: () => !! findFirefox(),
	apt: [ 'firefox-esr' ],
	brew: [ 'firefox' ],
};

const WEBKIT: Requirement = {
	name: 'WebKit’s driver and a virtual screen',
	isMet: () =>
		[ 'WebKitWebDriver', 'xvfb-run', 'xauth' ].every( ( name ) =>
			findProgram( name )
		),
	apt: [ 'webkit2gtk-driver', 'xvfb', 'xauth' ],
	brew: [],
};

/** Installs Firefox and WebKit, and puts their drivers on PATH. */
export async function ensureWebDrivers(): Promise< void > {
	await ensureSystem( HAS_WEBKIT ? [ FIREFOX, WEBKIT ] : [ FIREFOX ] );

	// Debian has no package of it.
	if ( ! findProgram( 'geckodriver' ) ) {
		const folder = await ensureCondaPackages( [ 'geckodriver=0.37' ] );
		process.env.PATH = `${ process.env.PATH }${ delimiter }${ folder }`;
	}
}
