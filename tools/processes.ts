import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT } from './paths';

export interface Service {
	stop: () => Promise< void >;
}

/**
 * Ends the whole process group once our end of stdin closes. That happens
 * however this process dies, so no server or worker is ever left behind.
 */
const TETHER =
	'exec 3<&0; ( read -r _ <&3; kill 0 ) >/dev/null 2>&1 & exec "$@" </dev/null 3<&-';

function spawnTethered(
	command: string[],
	output: 'inherit' | 'pipe' | number,
	{ cwd = ROOT, env }: SpawnOptions
) {
	const child = spawn( 'sh', [ '-c', TETHER, 'sh', ...command ], {
		cwd,
		env: { ...process.env, ...env },
		detached: true,
		stdio: [ 'pipe', output, output ],
	} );
	const closed = once( child, 'close' ).then(
		( [ status ] ): number => status ?? 1
	);
	return { child, closed };
}

/**
 * Runs a command with its output on the terminal.
 *
 * @param command The program and its arguments.
 * @param options Working folder and extra environment.
 * @return The exit status.
 */
export function run(
	command: string[],
	options: SpawnOptions = {}
): Promise< number > {
	return spawnTethered( command, 'inherit', options ).closed;
}

/**
 * Runs a command quietly, and throws with all its output if it fails.
 *
 * @param command The program and its arguments.
 * @param options Working folder and extra environment.
 * @return What it wrote to stdout.
 */
export async function capture(
	command: string[],
	options: SpawnOptions = {}
): Promise< string > {
	const { child, closed } = spawnTethered( command, 'pipe', options );
	let stdout = '';
	let stderr = '';
	child.stdout?.setEncoding( 'utf8' ).on( 'data', ( s ) => ( stdout += s ) );
	child.stderr?.setEncoding( 'utf8' ).on( 'data', ( s ) => ( stderr += s ) );
	if ( ( await closed ) !== 0 ) {
		throw new Error(
			`${ command[ 0 ] } failed:\n${ stdout }${ stderr }`.trim()
		);
	}
	return stdout;
}

interface ServiceOptions extends SpawnOptions {
	log: string;
	isReady: () => Promise< boolean >;
}

/**
 * Starts a server and waits until it answers.
 *
 * @param command The program and its arguments.
 * @param options Where it logs and how to tell that it is up.
 */
export async function startService(
	command: string[],
	options: ServiceOptions
): Promise< Service > {
	const log = openSync( options.log, 'w' );
	const { child, closed } = spawnTethered( command, log, options );
	closeSync( log );

	const stop = async () => {
		child.stdin?.destroy();
		await closed;
	};
	const deadline = Date.now() + 120_000;
	while ( ! ( await options.isReady() ) ) {
		if (
			( child.exitCode ?? child.signalCode ) !== null ||
			Date.now() > deadline
		) {
			await stop();
			throw new Error(
				`${ command[ 0 ] } did not start:\n${ readFileSync( options.log, 'utf8' ) }`
			);
		}
		await sleep( 50 );
	}
	return { stop };
}
