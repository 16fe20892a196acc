import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import { ROOT } from '../../../tools/paths';

describe( 'package-lock.json', () => {
	it( 'names no registry', () => {
		const lock = readFileSync( join( ROOT, 'package-lock.json' ), 'utf8' );

		expect( lock.match( /"resolved": .*/g ) ).toBeNull();
	} );

	it( 'installs without a warning', () => {
		const folder = mkdtempSync( join( tmpdir(), 'flyleaf-npm-' ) );
		for ( const file of [ 'package.json', 'package-lock.json' ] ) {
			copyFileSync( join( ROOT, file ), join( folder, file ) );
		}

		// Offline with an empty cache, npm also fails if the lock leaves a version open.
		const { status, stderr } = spawnSync(
			'npm',
			[ 'ci', '--dry-run', '--offline', '--cache=.', '--loglevel=warn' ],
			{ cwd: folder, encoding: 'utf8' }
		);
		rmSync( folder, { recursive: true } );

		expect( stderr ).toBe( '' );
		expect( status ).toBe( 0 );
	} );
} );
