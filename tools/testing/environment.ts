import { mkdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { announce } from '../cli';
import { ensureCondaPackages } from '../setup/conda';
import {
	BROWSER,
	ensureSystem,
	findProgram,
	type Requirement,
} from '../setup/system';

const SHELL = 'chromium-headless-shell';

/** Chromium without its window, as Playwright itself prefers. It opens a page in a third of the time. */
const HEADLESS_SHELL: Requirement = {
	name: 'Chromium’s headless shell',
	isMet: () => !! findProgram( SHELL ),
	apt: [ SHELL ],
	brew: [],
};

/** Chooses the headless shell where it can be had, and otherwise the whole browser. */
export async function ensureTestBrowser(): Promise< void > {
	if ( process.env.CHROME_PATH ) {
		return;
	}
	try {
		await ensureSystem( [ HEADLESS_SHELL ] );
		process.env.CHROME_PATH = findProgram( SHELL );
	} catch {
		await ensureSystem( [ BROWSER ] );
		announce( `The tests are quicker with ${ SHELL } on PATH` );
	}
}

/**
 * Has every PHP process started from now on be conda-forge's build, which has neither GD nor mysqli.
 *
 * @param version Such as `8.5`.
 */
export async function switchPhp( version: string ): Promise< void > {
	const folder = await ensureCondaPackages( [ `php=${ version }` ] );
	process.env.PATH = `${ folder }${ delimiter }${ process.env.PATH }`;
}

/**
 * Has every PHP process started from now on read ini/opcache.ini.
 *
 * @param folder Where compiled files go.
 */
export function shareOpcache( folder: string ): void {
	mkdirSync( folder );
	process.env.FLYLEAF_OPCACHE = folder;
	// An empty entry stands for PHP's own folder of settings.
	process.env.PHP_INI_SCAN_DIR = `${ process.env.PHP_INI_SCAN_DIR ?? '' }${ delimiter }${ join( __dirname, 'ini' ) }`;
}
