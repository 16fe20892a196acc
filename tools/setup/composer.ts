import { existsSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { announce } from '../cli';
import { withLock } from '../lock';
import { LOCAL, ROOT } from '../paths';
import { capture } from '../processes';
import { ensureSystem, findProgram, PHP, type Requirement } from './system';

const RECORD = join( ROOT, 'vendor/composer/installed.json' );

const COMPOSER: Requirement = {
	name: 'Composer',
	isMet: () => !! findProgram( 'composer' ),
	apt: [ 'composer' ],
	brew: [ 'composer' ],
};

/** Installs PHPUnit and the PHP linters into vendor/, unless they are current. */
export async function ensureComposerPackages(): Promise< void > {
	await ensureSystem( [ PHP ] );
	await withLock( join( LOCAL, 'composer.lock' ), async () => {
		const wanted = statSync( join( ROOT, 'composer.json' ) ).mtimeMs;
		if ( existsSync( RECORD ) && statSync( RECORD ).mtimeMs >= wanted ) {
			return;
		}
		await ensureSystem( [ COMPOSER ] );
		announce( 'Installing PHPUnit and the PHP linters' );
		await capture( [ 'composer', 'install', '--no-interaction' ] );
		// Composer leaves the record alone when it has nothing to change.
		utimesSync( RECORD, new Date(), new Date() );
	} );
}
