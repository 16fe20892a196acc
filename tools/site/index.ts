import { randomUUID } from 'node:crypto';
import {
	existsSync,
	mkdirSync,
	readFileSync,
	renameSync,
	rmSync,
	writeFileSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { announce } from '../cli';
import { tryLock } from '../lock';
import { LOCAL, ROOT } from '../paths';
import type { Service } from '../processes';
import { startDatabaseServer } from './database';
import { configureFiles, createFiles } from './files';
import { native } from './native';
import { playground } from './playground';
import { freePort, isListening } from './ports';
import {
	ADMIN,
	locate,
	readSettings,
	writeSettings,
	type SiteSettings,
} from './settings';
import { restoreData, saveData } from './snapshot';

const RUNTIMES = { native, playground };

/** A WordPress site in .local/sites, with the theme active. */
export class Site {
	/** The home page's address, without a trailing slash. */
	readonly url: string;
	/** The folder that holds wp-load.php. */
	readonly wordpress: string;
	readonly debugLog: string;
	private readonly folder: string;
	private database?: Service;
	private server?: Service;
	private unlock: ( () => void ) | null = null;

	private constructor( readonly settings: SiteSettings ) {
		const { url, wordpress, debugLog, folder } = locate( settings );
		this.url = url;
		this.wordpress = wordpress;
		this.debugLog = debugLog;
		this.folder = folder;
	}

	/**
	 * Describes a site; `start()` installs it. Without a name it is temporary.
	 *
	 * @param options Whatever differs from the defaults.
	 */
	static async create(
		options: Partial< SiteSettings > = {}
	): Promise< Site > {
		return new Site( {
			name: `temporary-${ randomUUID().slice( 0, 8 ) }`,
			wp: 'latest',
			db: 'sqlite',
			runtime: 'native',
			path: '',
			demo: true,
			temporary: options.name === undefined,
			...options,
			port: await freePort( options.port ),
		} );
	}

	/**
	 * Finds an installed site, which another process may be serving.
	 *
	 * @param name The site's name.
	 */
	static open( name: string ): Site {
		const settings = readSettings( name );
		if ( ! settings ) {
			throw new Error(
				`There is no site named "${ name }". Create it with: npm start -- --name ${ name }`
			);
		}
		return new Site( settings );
	}

	/**
	 * Installs the site if it is new, then serves it.
	 *
	 * @param options       How to start.
	 * @param options.reset Whether to delete the site's data first.
	 */
	async start( { reset = false } = {} ): Promise< void > {
		const { settings } = this;
		this.unlock = tryLock( join( LOCAL, 'locks', settings.name ) );
		if ( ! this.unlock ) {
			throw new Error(
				`The site "${ settings.name }" is already running. Stop it, or start another with --name.`
			);
		}
		if ( settings.temporary && ! settings.keep ) {
			process.on( 'exit', this.remove );
		}

		try {
			const isNew = reset || ! readSettings( settings.name );
			if ( isNew ) {
				this.remove();
				await createFiles( settings );
			}
			configureFiles( settings );
			await this.startDatabase();
			if ( isNew ) {
				await this.install();
			}
			writeSettings( settings );
			// Installing takes long enough for something else to have taken the port.
			await freePort( settings.port );
			await this.serve();
		} catch ( error ) {
			await this.stop();
			throw error;
		}
	}

	/** Starts the database alone, which is all that `runFile()` and `runPhp()` need. */
	async startDatabase(): Promise< void > {
		const { socket: path } = locate( this.settings );
		if (
			this.settings.db !== 'sqlite' &&
			! ( await isListening( { path } ) )
		) {
			this.database = await startDatabaseServer( this.settings );
		}
	}

	/** Stops whatever this object started. */
	async stop(): Promise< void > {
		await this.server?.stop();
		await this.database?.stop();
		this.server = this.database = undefined;
		if ( this.unlock && this.settings.temporary && ! this.settings.keep ) {
			process.off( 'exit', this.remove );
			this.remove();
		}
		this.unlock?.();
		this.unlock = null;
	}

	/**
	 * Runs a PHP file with WordPress loaded, as the administrator.
	 *
	 * @param file The file.
	 * @param args Given to it as `$args`.
	 * @return What it printed.
	 */
	runFile( file: string, args: string[] = [] ): Promise< string > {
		return this.execute( 'run.php', [ resolve( file ), ...args ] );
	}

	/**
	 * Like `runFile()`, for a snippet.
	 *
	 * @param code PHP, with or without the opening tag.
	 */
	async runPhp( code: string ): Promise< string > {
		const file = writePhp( this.folder, code );
		try {
			return await this.runFile( file );
		} finally {
			rmSync( file );
		}
	}

	/**
	 * Adds a must-use plugin.
	 *
	 * @param code PHP, with or without the opening tag.
	 */
	addPlugin( code: string ): void {
		writePhp( join( this.wordpress, 'wp-content/mu-plugins' ), code );
	}

	/**
	 * Saves the database, uploads, translations and must-use plugins of a running site.
	 *
	 * @param folder Where they go.
	 */
	saveSnapshot( folder: string ): Promise< void > {
		return this.withoutServer( () => saveData( this.settings, folder ) );
	}

	/**
	 * Undoes all that a running site has done since a snapshot.
	 *
	 * @param folder The snapshot.
	 */
	restoreSnapshot( folder: string ): Promise< void > {
		return this.withoutServer( () => restoreData( this.settings, folder ) );
	}

	/** Makes this the main site of a network of subdirectories. It must keep its port from then on. */
	convertToNetwork(): Promise< void > {
		return this.withoutServer( async () => {
			await this.runFile( join( __dirname, 'php/network.php' ) );
			this.settings.network = true;
			configureFiles( this.settings );
			writeSettings( this.settings );
		} );
	}

	readDebugLog(): string {
		return existsSync( this.debugLog )
			? readFileSync( this.debugLog, 'utf8' )
			: '';
	}

	private async serve(): Promise< void > {
		const { settings } = this;
		this.server = await RUNTIMES[ settings.runtime ].serve( settings );
	}

	// A request outlives the page that made it. Only stopping the server ends them all.
	private async withoutServer( work: () => Promise< void > ) {
		await this.server?.stop();
		await work();
		await this.serve();
	}

	private execute( script: string, args: string[] ): Promise< string > {
		return RUNTIMES[ this.settings.runtime ].execute(
			this.settings,
			join( __dirname, 'php', script ),
			args
		);
	}

	private async install(): Promise< void > {
		const { wp, db, demo, snapshot } = this.settings;
		if ( snapshot ) {
			return restoreData( this.settings, snapshot );
		}
		announce( `Installing WordPress (${ wp }, ${ db })` );
		await this.execute( 'install.php', [ ADMIN.username, ADMIN.password ] );
		await this.runFile( join( __dirname, 'php/set-up.php' ) );
		if ( demo ) {
			announce( 'Adding the demo content' );
			await this.runFile( join( ROOT, 'tools/demo/seed.php' ) );
		}
	}

	private remove = (): void => {
		rmSync( this.folder, { recursive: true, force: true, maxRetries: 5 } );
	};
}

function writePhp( folder: string, code: string ): string {
	const file = join( folder, `${ randomUUID() }.php` );
	mkdirSync( folder, { recursive: true } );
	// A request that is running must not load half a plugin.
	const draft = `${ file }.draft`;
	writeFileSync( draft, `<?php ${ code.replace( /^\s*<\?php/, '' ) }` );
	renameSync( draft, file );
	return file;
}
