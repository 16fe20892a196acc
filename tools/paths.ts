import { join, resolve } from 'node:path';

/** The checkout, which is also the theme's folder. */
export const ROOT = resolve( __dirname, '..' );

/** Downloads and sites. Git ignores it and WordPress skips dot folders. */
export const LOCAL = join( ROOT, '.local' );
