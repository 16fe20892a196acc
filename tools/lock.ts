import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

function holderIsAlive( file: string ): boolean {
	try {
		// An empty file is one that its holder is still writing.
		const pid = readFileSync( file, 'utf8' );
		return pid === '' || process.kill( Number( pid ), 0 );
	} catch {
		return false;
	}
}

/**
 * Takes a lock, unless a living process holds it.
 *
 * @param file The lock file.
 * @return A function that releases the lock, or null.
 */
export function tryLock( file: string ): ( () => void ) | null {
	mkdirSync( dirname( file ), { recursive: true } );
	if ( holderIsAlive( file ) ) {
		return null;
	}
	rmSync( file, { force: true } );
	try {
		writeFileSync( file, String( process.pid ), { flag: 'wx' } );
	} catch ( error ) {
		if ( ( error as NodeJS.ErrnoException ).code === 'EEXIST' ) {
			return null;
		}
		throw error;
	}
	const release = () => {
		process.off( 'exit', release );
		rmSync( file, { force: true } );
	};
	process.on( 'exit', release );
	return release;
}

/**
 * Makes commands that run at the same time take turns at shared work.
 *
 * @param file The lock file.
 * @param work What to do while holding it.
 */
export async function withLock< Result >(
	file: string,
	work: () => Promise< Result >
): Promise< Result > {
	let release;
	while ( ! ( release = tryLock( file ) ) ) {
		await sleep( 200 );
	}
	try {
		return await work();
	} finally {
		release();
	}
}
