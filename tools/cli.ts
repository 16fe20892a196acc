import { constants } from 'node:os';

export function print( line = '' ): void {
	process.stdout.write( `${ line }\n` );
}

/**
 * Says what is about to happen, on stderr so that a command's output can be piped.
 *
 * @param step The next step.
 */
export function announce( step: string ): void {
	process.stderr.write( `› ${ step }\n` );
}

export function messageOf( error: unknown ): string {
	return error instanceof Error ? error.message : String( error );
}

export function parseChoice< Choice extends string >(
	flag: string,
	value: string,
	choices: readonly Choice[]
): Choice {
	const choice = choices.find( ( candidate ) => candidate === value );
	if ( choice === undefined ) {
		throw new Error(
			`${ flag } must be one of ${ choices.join( ', ' ) }, not "${ value }".`
		);
	}
	return choice;
}

export function parsePort( value: string ): number {
	const port = Number( value );
	if ( ! /^\d+$/.test( value ) || port < 1 || port > 65535 ) {
		throw new Error(
			`--port must be a number from 1 to 65535, not "${ value }".`
		);
	}
	return port;
}

/**
 * Runs a command. A failure is a message rather than a stack trace, and a
 * signal is an ordinary exit, so that `exit` listeners get to clean up.
 *
 * @param command The command's body.
 */
export function main( command: () => Promise< void > ): void {
	for ( const signal of [ 'SIGINT', 'SIGTERM', 'SIGHUP' ] as const ) {
		process.on( signal, () =>
			process.exit( 128 + constants.signals[ signal ] )
		);
	}
	command().catch( ( error ) => {
		process.stderr.write( `\n${ messageOf( error ) }\n` );
		process.exit( 1 );
	} );
}
