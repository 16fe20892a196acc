import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { DEFAULT_FIELDS } from '../../../tools/import/fields';
import { ROOT } from '../../../tools/paths';
import { Site } from '../../../tools/site';
import { siteFolder } from '../../../tools/site/settings';
import { expect, test } from '../support';

const EXPORT = [ 'tests/fixtures/import-command.csv', '--date-order=dmy' ];

function runImport( args: string[], env: Record< string, string > = {} ) {
	return spawnSync(
		process.execPath,
		[ 'tools/run.mjs', 'import', ...args ],
		{
			cwd: ROOT,
			env: { ...process.env, INIT_CWD: ROOT, ...env },
			encoding: 'utf8',
		}
	);
}

async function listReviews( site: Site ): Promise< string[] > {
	return JSON.parse(
		await site.runPhp( `
			$posts = get_posts( array( 'post_status' => 'any', 'orderby' => 'ID', 'order' => 'ASC' ) );
			echo wp_json_encode( array_map(
				fn( $post ) => trim( "$post->post_title $post->post_status " . get_the_date( 'Y-m-d', $post ) . " $post->flyleaf_book_rating $post->flyleaf_book_narrator" ),
				$posts
			) );
		` )
	);
}

test( "the command's fields for a dry run are the theme's", async ( {
	runPhp,
} ) => {
	const fields = JSON.parse(
		await runPhp(
			'echo wp_json_encode( Flyleaf\\Book\\fields_for_scripts() );'
		)
	);

	expect( fields ).toMatchObject(
		DEFAULT_FIELDS.map( ( { name, metaKey, type, label } ) => ( {
			name,
			metaKey,
			type,
			label,
		} ) )
	);
} );

test( 'the command imports over HTTP, and into a local site whether or not it is served', async ( {
	site: { settings },
}, testInfo ) => {
	const site = await Site.create( {
		wp: settings.wp,
		db: settings.db,
		path: '/blog',
		demo: false,
		keep: true,
	} );
	const local = `--name=${ site.settings.name }`;
	const remote = [ ...EXPORT, `--site=${ site.url }`, '--status=publish' ];

	try {
		await site.start();
		const logIn = async ( role: string ) => ( {
			FLYLEAF_USER: role,
			FLYLEAF_APP_PASSWORD: await site.runPhp( `
				$user = wp_insert_user( array( 'user_login' => '${ role }', 'user_pass' => 'x', 'role' => '${ role }' ) );
				echo WP_Application_Passwords::create_new_application_password( $user, array( 'name' => 'Import' ) )[0];
			` ),
		} );
		const editor = await logIn( 'editor' );

		expect(
			runImport( remote, { ...editor, FLYLEAF_APP_PASSWORD: 'wrong' } )
		).toMatchObject( {
			status: 1,
			stderr: expect.stringContaining( 'did not accept the login' ),
		} );
		expect(
			runImport( remote, await logIn( 'contributor' ) )
		).toMatchObject( {
			status: 1,
			stderr: expect.stringContaining( 'not allowed to publish' ),
		} );
		expect( runImport( remote, editor ) ).toMatchObject( {
			status: 0,
			stdout: expect.stringMatching(
				/^Created: 2\n.*: 0\nSkipped.*: 1\n/
			),
		} );
		expect( runImport( [ ...EXPORT, local ] ) ).toMatchObject( {
			status: 0,
			stdout: expect.stringContaining( 'Already on the site: 2' ),
		} );

		await site.stop();
		site.addPlugin(
			`add_filter( 'flyleaf_book_fields', fn( $fields ) => $fields + array( 'narrator' => array() ) );`
		);
		const file = testInfo.outputPath( 'flyleaf.csv' );
		writeFileSync(
			file,
			'post_title,post_date,book_author,book_rating,book_narrator\nKim,2020-01-02,Kipling,"2,5",Ann Other'
		);
		expect( runImport( [ file, local ] ) ).toMatchObject( { status: 0 } );

		writeFileSync(
			file,
			'post_title,book_author,post_content\nKim,Kipling,Vivid.'
		);
		expect( runImport( [ file, local ] ) ).toMatchObject( {
			status: 0,
			stdout: expect.stringContaining(
				"Without the file's text: 1 (row 2)"
			),
			stderr: expect.stringMatching(
				/Row 2 \(Kim\): .* this row’s text/
			),
		} );

		site.addPlugin(
			`add_action( 'pre_post_title', fn() => wp_die( '<h1>Closed</h1><p>Back soon.</p>' ) );`
		);
		writeFileSync( file, 'post_title,book_author\nNostromo,Conrad' );
		expect( runImport( [ file, local ] ) ).toMatchObject( {
			status: 1,
			stderr: expect.stringMatching( /\nClosed Back soon\.\n$/ ),
		} );

		await site.startDatabase();
		expect( await listReviews( site ) ).toEqual( [
			'The Warden publish 2022-04-03 4',
			'Thérèse Raquin publish 2022-06-05 3',
			'Kim draft 2020-01-02 2.5 Ann Other',
		] );
		expect( site.readDebugLog() ).toBe( '' );
	} finally {
		await site.stop();
		rmSync( siteFolder( site.settings.name ), {
			recursive: true,
			force: true,
		} );
	}
} );
