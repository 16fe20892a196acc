import { runScript } from '../library';
import { formatMs } from '../report';
import type { Section } from '../section';

const MEGABYTE = 2 ** 20;

export const indexing: Section = async ( { large, detail } ) => {
	const batches = await runScript< { ms: number; bytes: number }[] >(
		large.site,
		'build-index.php'
	);
	// The new table needs new statistics.
	await runScript( large.site, 'prepare.php' );

	detail(
		[ 'Batch', 'Time', 'Peak memory' ],
		batches.map( ( { ms, bytes }, index ) => [
			index + 1,
			formatMs( ms ),
			`${ Math.ceil( bytes / MEGABYTE ) } MB`,
		] )
	);
	const seconds = batches.reduce( ( sum, { ms } ) => sum + ms, 0 ) / 1000;
	const peak =
		Math.max( ...batches.map( ( { bytes } ) => bytes ) ) / MEGABYTE;
	return [
		{
			name: 'Full index build',
			figure: `${ seconds.toFixed( 1 ) } s`,
			target: 'under 60 s',
			isMet: seconds < 60,
		},
		{
			name: 'Peak memory of an index batch, highest',
			figure: `${ Math.ceil( peak ) } MB`,
			target: 'under 128 MB',
			isMet: peak < 128,
		},
	];
};
