import { Notice, TabPanel } from '@wordpress/components';
import { useMemo, useState } from '@wordpress/element';
import { __, _n, _x, sprintf } from '@wordpress/i18n';

import { formatNumber } from '../../../book/model/format';
import type { ImportFile, ImportRow } from '../../import/types';
import { PreviewFooter } from './preview-footer';
import { PreviewList } from './preview-list';
import { Step } from './step';
import type { Choice } from './use-import';
import { sourceName, withCount } from './words';

interface Props {
	name: string;
	found: ImportFile;
	/** What was chosen before an attempt that failed. */
	choice?: Choice;
	onImport: ( choice: Choice ) => void;
	onBack: () => void;
}

export function Preview( { name, found, choice, onImport, onBack }: Props ) {
	const { rows, source, warnings } = found;
	const tabs = useMemo( () => groupRows( rows ), [ rows ] );
	const [ ticked, setTicked ] = useState(
		() => new Set( choice?.rows ?? rows.filter( ( row ) => row.selected ) )
	);

	function tick( changed: ImportRow[], isTicked: boolean ) {
		const next = new Set( ticked );
		changed.forEach( ( row ) =>
			next[ isTicked ? 'add' : 'delete' ]( row )
		);
		setTicked( next );
	}

	return (
		<Step
			title={ sprintf(
				/* translators: 1: A number of books. 2: A service, such as Goodreads. */
				_n(
					'%1$s book from %2$s',
					'%1$s books from %2$s',
					rows.length,
					'flyleaf'
				),
				formatNumber( rows.length ),
				sourceName( source )
			) }
			footer={
				<PreviewFooter
					count={ ticked.size }
					hasOwnStatus={ source === 'flyleaf' }
					initialStatus={ choice?.status }
					onBack={ onBack }
					onImport={ ( status ) =>
						onImport( {
							rows: rows.filter( ( row ) => ticked.has( row ) ),
							status,
						} )
					}
				/>
			}
		>
			<p>
				{ sprintf(
					/* translators: %s: A file's name. */
					__(
						'Read from %s. Ticked books are imported, unless they are already on your site.',
						'flyleaf'
					),
					name
				) }
			</p>
			{ warnings.map( ( warning ) => (
				<Notice
					key={ warning }
					status="warning"
					isDismissible={ false }
				>
					{ warning }
				</Notice>
			) ) }
			<TabPanel className="flyleaf-import__tabs" tabs={ tabs }>
				{ ( tab ) => (
					<PreviewList
						key={ tab.name }
						label={ tab.title }
						rows={ ( tab as ( typeof tabs )[ 0 ] ).rows }
						ticked={ ticked }
						onTick={ tick }
					/>
				) }
			</TabPanel>
		</Step>
	);
}

// Groups ignore later ticks, so that a row never vanishes from under the focus.
function groupRows( all: ImportRow[] ) {
	const group = (
		name: string,
		label: string,
		test: ( row: ImportRow ) => boolean
	) => {
		const rows = all.filter( test );
		return { name, title: withCount( label, rows.length ), rows };
	};

	return [
		group(
			'ready',
			_x( 'Ready', 'rows to import', 'flyleaf' ),
			( row ) => row.selected
		),
		group(
			'skipped',
			__( 'Skipped', 'flyleaf' ),
			( row ) => ! row.selected
		),
		group(
			'warnings',
			__( 'Warnings', 'flyleaf' ),
			( row ) => row.warnings.length > 0
		),
	].filter( ( { rows } ) => rows.length );
}
