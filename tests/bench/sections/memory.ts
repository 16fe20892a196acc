import { libraryPaths, publicPaths } from '../every-request';
import { addPages, openLibrary, reactivateTheme } from '../library';
import {
	highestPeak,
	measurePeak,
	PEAK_HEADINGS,
	peakCells,
	type Peak,
} from '../peaks';
import { formatCount, type Measure } from '../report';
import { BUILD_ROUTE, logIn } from '../requests';
import type { Section } from '../section';

type Request = [ string, Record< string, string >?, string? ];

/** Leaves its own site's derived data incomplete. The next run builds it again. */
export const memory: Section = async ( { large, options, rounds, detail } ) => {
	const library = await openLibrary( large.size * 10, options );
	const { site, size } = library;
	const measures: Measure[] = [];

	async function measure( name: string, requests: Request[] ) {
		const peaks: Peak[] = [];
		for ( const request of requests ) {
			peaks.push( await measurePeak( site, ...request ) );
		}
		detail( [ name, ...PEAK_HEADINGS ], peaks.map( peakCells ) );
		const title = `Peak memory at ${ formatCount( size ) } reviews: ${ name }`;
		measures.push( highestPeak( title, peaks ) );
	}

	try {
		const paths = await addPages( library );
		const admin = await logIn( site );
		const measurePages = async ( state: string, headers = {} ) => {
			await measure(
				`public pages${ state }`,
				publicPaths( library, paths ).map( ( path ) => [
					path,
					headers,
				] )
			);
			await measure(
				`the Library${ state }`,
				libraryPaths( library ).map( ( path ) => [
					path,
					{ ...admin, ...headers },
				] )
			);
		};
		const steps: Request[] = [
			[ '/?instant-search=the' ],
			[ BUILD_ROUTE, admin, 'POST' ],
			[ '/wp-cron.php' ],
		];

		await measurePages( '' );
		await reactivateTheme( site );
		await measurePages( ', without the derived data', {
			'X-Bench-No-Background': '1',
		} );
		await measure(
			'background steps',
			Array( rounds ).fill( steps ).flat()
		);
	} finally {
		await site.stop();
	}
	return measures;
};
