import { get } from 'node:http';
import { text } from 'node:stream/consumers';
import type { ImportRow } from '../../../src/import/types';
import { Site } from '../../../tools/site';
import { native } from '../../../tools/site/native';
import { freePort, HOST } from '../../../tools/site/ports';
import { connectImporter, inventExport } from '../import';
import { check, formatCount, formatMs, median, percentile } from '../report';
import type { Section } from '../section';

const REVIEWS = 1000;
const VISITORS = 4;

interface Answer {
	ms: number;
	isGood: boolean;
	/** The cards and the status line. */
	results: string;
}

export const load: Section = async ( { options, detail } ) => {
	const site = await Site.create( { db: options.db, demo: false } );
	await site.start();
	const ports = [ site.settings.port, await freePort() ];
	const second = await native.serve( { ...site.settings, port: ports[ 1 ] } );

	try {
		const rows = ( await inventExport( site, REVIEWS ) )();
		const queries = rows
			.filter( ( row, index ) => index % 25 === 0 )
			.map( toQuery );
		const senders = [];
		for ( const port of ports ) {
			senders.push(
				await connectImporter( site, `http://${ HOST }:${ port }` )
			);
		}

		// The same file goes to both servers at once, as from two tabs.
		let isImporting = true;
		const importing = Promise.all(
			senders.map( ( send ) => send( rows ) )
		).finally( () => ( isImporting = false ) );

		const answers: Answer[] = [];
		let asked = 0;
		const visit = async ( _: unknown, visitor: number ) => {
			while ( isImporting ) {
				answers.push(
					await search(
						site,
						ports[ visitor % 2 ],
						queries[ asked++ % queries.length ]
					)
				);
			}
		};
		const [ outcomes ] = await Promise.all( [
			importing,
			...Array.from( { length: VISITORS }, visit ),
		] );

		let differences = 0;
		for ( const query of queries ) {
			const [ one, other ] = await Promise.all(
				ports.map( ( port ) => search( site, port, query ) )
			);
			check(
				one.results.includes( 'post-' ),
				`${ query } finds nothing`
			);
			differences += Number( one.results !== other.results );
		}

		const posts = Number(
			await site.runPhp( 'echo wp_count_posts()->publish;' )
		);
		const errors =
			answers.filter( ( { isGood } ) => ! isGood ).length +
			outcomes.flat().filter( ( { result } ) => result === 'failed' )
				.length +
			site.readDebugLog().split( '\n' ).filter( Boolean ).length;
		const times = answers.map( ( { ms } ) => ms );
		detail(
			[
				'Searches',
				'Median',
				'p95',
				'Created by each server',
				'PHP’s log',
			],
			[
				[
					answers.length,
					formatMs( median( times ) ),
					formatMs( percentile( times, 0.95 ) ),
					outcomes
						.map(
							( own ) =>
								own.filter(
									( { result } ) => result === 'created'
								).length
						)
						.join( ' and ' ),
					site.readDebugLog().slice( 0, 500 ),
				],
			]
		);

		return [
			none(
				'Two servers: errors in searches during an import',
				errors,
				answers.length
			),
			none(
				'Two servers: duplicate or missing reviews',
				Math.abs( posts - REVIEWS ),
				REVIEWS
			),
			none(
				'Two servers: searches with different results',
				differences,
				queries.length
			),
		];
	} finally {
		await second.stop();
		await site.stop();
	}
};

const none = ( name: string, count: number, outOf: number ) => ( {
	name,
	figure: `${ count } of ${ formatCount( outOf ) }`,
	target: 'none',
	isMet: count === 0,
} );

function toQuery( { book }: ImportRow, index: number ): string {
	const words = [ book.title, book.author, book.isbn, 'the' ];
	return String(
		new URLSearchParams( {
			'instant-search': String( words[ index % words.length ] ),
			'query-sort': index % 3 ? 'relevance' : 'rating',
			'flyleaf-fragment': '1',
		} )
	);
}

// Like a load balancer, this keeps the site's own Host header, which fetch() cannot.
function search( site: Site, port: number, query: string ): Promise< Answer > {
	const start = performance.now();
	const headers = { Host: new URL( site.url ).host };

	return new Promise( ( resolve ) => {
		const settle = ( status: number | undefined, body: string ) =>
			resolve( {
				ms: performance.now() - start,
				isGood: status === 200 && body.includes( 'wp-block-query' ),
				results: String(
					body.match( /wp-block-post post-\d+|[\d,]+ results?\b/g )
				),
			} );

		get(
			{ host: HOST, port, path: `/?${ query }`, headers },
			async ( response ) =>
				settle(
					response.statusCode,
					await text( response ).catch( () => '' )
				)
		).on( 'error', () => settle( undefined, '' ) );
	} );
}
