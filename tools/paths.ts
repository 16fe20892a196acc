import { join, resolve } from 'node:path';

/** The checkout, which is also the theme's folder. */
export const ROOT = resolve( __dirname, '..' );

/** Downloads and sites. Git ignores it and WordPress skips dot folders. */
export const LOCAL = join( ROOT, '.local' );

/** Resolves a path from where the command was typed, as npm moves to the checkout. */
export function typedPath( path: string ): string {
	return resolve( process.env.INIT_CWD ?? '', path );
}
