import { existsSync } from 'node:fs';
import { join } from 'node:path';
import AdmZip from 'adm-zip';

const ORIGINS = {
	api: 'https://api.wordpress.org',
	downloads: 'https://downloads.wordpress.org',
};

async function get( url: string, seconds: number ): Promise< Response > {
	const response = await fetch( url, {
		signal: AbortSignal.timeout( seconds * 1000 ),
	} );
	if ( ! response.ok ) {
		throw new Error( `${ url } answered ${ response.status }.` );
	}
	return response;
}

async function unzip( url: string, folder: string ): Promise< void > {
	const response = await get( url, 600 );
	new AdmZip( Buffer.from( await response.arrayBuffer() ) ).extractAllTo(
		folder
	);
}

export function newestRelease( releases: string[], branch: string ): string {
	const release = releases
		.filter(
			( name ) =>
				branch === 'latest' || `${ name }.`.startsWith( `${ branch }.` )
		)
		.sort( new Intl.Collator( 'en', { numeric: true } ).compare )
		.at( -1 );
	if ( ! release ) {
		throw new Error( `There is no release of WordPress ${ branch }.` );
	}
	return release;
}

export async function downloadFromWordPressOrg(
	branch: string,
	folder: string,
	{ api, downloads } = ORIGINS
): Promise< string > {
	// The short timeout on this small request is what makes the fallback quick.
	const statuses = await get( `${ api }/core/stable-check/1.0/`, 5 );
	const release = newestRelease(
		Object.keys( await statuses.json() ),
		branch
	);
	await unzip( `${ downloads }/release/wordpress-${ release }.zip`, folder );

	// A release bundles only the most recent default themes.
	const themes = join( folder, 'wordpress/wp-content/themes' );
	if ( ! existsSync( join( themes, 'twentytwentyfour' ) ) ) {
		await unzip(
			`${ downloads }/theme/twentytwentyfour.latest-stable.zip`,
			themes
		);
	}
	return join( folder, 'wordpress' );
}
