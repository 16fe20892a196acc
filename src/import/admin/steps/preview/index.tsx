import { Notice, TabPanel } from '@wordpress/components';
import { useMemo, useState } from '@wordpress/element';
import { __, _n, _x, sprintf } from '@wordpress/i18n';

import { formatNumber } from '../../../../book/model/format';
import { describeDrafts, isAlwaysDraft } from '../../../drafts';
import type { ImportFile, ImportRow } from '../../../types';
import { Step } from '../../../../library/dialog/step';
import { TickList } from '../../../../library/dialog/tick-list';
import { withCount } from '../../../../library/dialog/with-count';
import { sourceName } from '../../labels';
import type { ImportOptions } from '../../use-import';
import { PreviewFooter } from './footer';
import { PreviewRow } from './row';

interface Props {
	name: string;
	parsed: ImportFile;
	/** The options of a failed attempt, to restore. */
	options?: ImportOptions;
	onImport: ( options: ImportOptions ) => void;
	onBack: () => void;
}

export function Preview( { name, parsed, options, onImport, onBack }: Props ) {
	const { rows, source, warnings, ignoredColumns } = parsed;
	const tabs = useMemo( () => groupRows( rows ), [ rows ] );
	const [ checked, setChecked ] = useState(
		() => new Set( options?.rows ?? rows.filter( ( row ) => row.selected ) )
	);
	const draftCount = [ ...checked ].filter( isAlwaysDraft ).length;

	function toggle( changed: ImportRow[], isChecked: boolean ) {
		const next = new Set( checked );
		changed.forEach( ( row ) =>
			next[ isChecked ? 'add' : 'delete' ]( row )
		);
		setChecked( next );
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
					count={ checked.size }
					draftCount={ draftCount }
					hasOwnStatus={ source === 'flyleaf' }
					initialStatus={ options?.status }
					onBack={ onBack }
					onImport={ ( status ) =>
						onImport( {
							rows: rows.filter( ( row ) => checked.has( row ) ),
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
			{ ignoredColumns.length > 0 && (
				<p className="flyleaf-import__columns">
					{ sprintf(
						/* translators: %s: A list of column names. */
						_n(
							'Column left out: %s',
							'Columns left out: %s',
							ignoredColumns.length,
							'flyleaf'
						),
						ignoredColumns.join( ', ' )
					) }
				</p>
			) }
			{ warnings.map( ( warning ) => (
				<Notice
					key={ warning }
					status="warning"
					isDismissible={ false }
				>
					{ warning }
				</Notice>
			) ) }
			<TabPanel className="flyleaf-dialog__tabs" tabs={ tabs }>
				{ ( tab ) => (
					<TickList
						key={ tab.name }
						label={ tab.title }
						rows={ ( tab as ( typeof tabs )[ 0 ] ).rows }
						checked={ checked }
						onToggle={ toggle }
						textOf={ titleAndAuthor }
					>
						{ ( row ) => (
							<PreviewRow
								row={ row }
								isChecked={ checked.has( row ) }
								onToggle={ ( value ) =>
									toggle( [ row ], value )
								}
							/>
						) }
					</TickList>
				) }
			</TabPanel>
			<p className="flyleaf-import__drafts" role="status">
				{ draftCount > 0 && describeDrafts( draftCount ) }
			</p>
		</Step>
	);
}

function titleAndAuthor( { book: { title, author = '' } }: ImportRow ) {
	return `${ title } ${ author }`;
}

// Groups by the initial selection, so that toggling a focused row does not move it to another tab.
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
