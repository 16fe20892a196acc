import { Button, Notice, TabPanel } from '@wordpress/components';
import { useMemo } from '@wordpress/element';
import { __, _n, _x, sprintf } from '@wordpress/i18n';

import { formatNumber } from '../../../../book/model/format';
import { Step } from '../../../../library/dialog/step';
import { TickList } from '../../../../library/dialog/tick-list';
import { withCount } from '../../../../library/dialog/with-count';
import {
	describeDrafts,
	describePrivate,
	isPrivate,
	isUnreadDraft,
	skipReasonOf,
} from '../../../selection';
import type { ImportFile, ImportRow } from '../../../types';
import { sourceName } from '../../labels';
import type { OpenFile } from '../../read-file';
import type { ImportOptions } from '../../use-import';
import { PreviewFooter } from './footer';
import { PreviewRow } from './row';
import { useSelection } from './use-selection';

interface Props {
	file: OpenFile;
	parsed: ImportFile;
	/** The options of a failed attempt, to restore. */
	options?: ImportOptions;
	onImport: ( options: ImportOptions ) => void;
	onChangeColumns: () => void;
	onBack: () => void;
}

export function Preview( props: Props ) {
	const { file, parsed, options, onImport, onChangeColumns, onBack } = props;
	const { rows, source, ignoredColumns } = parsed;
	const { checked, toggle, isTextOnly, textChoice } = useSelection(
		rows,
		options?.rows
	);
	const tabs = useMemo(
		() => groupRows( rows, isTextOnly ),
		[ rows, isTextOnly ]
	);
	const privateCount = [ ...checked ].filter( isPrivate ).length;
	const unreadCount = [ ...checked ].filter( isUnreadDraft ).length;
	const isOwn = source === 'flyleaf';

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
					draftCount={ unreadCount }
					privateCount={ privateCount }
					hasOwnStatus={ isOwn }
					initialStatus={
						options?.status ??
						( file.sheet.format.mayBePrivate ? 'draft' : undefined )
					}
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
					file.name
				) }
			</p>
			<div className="flyleaf-import__columns">
				<IgnoredColumns names={ ignoredColumns } />
				{ ! isOwn && (
					<Button variant="link" onClick={ onChangeColumns }>
						{ __( 'Change columns', 'flyleaf' ) }
					</Button>
				) }
			</div>
			{ parsed.warnings.map( ( warning ) => (
				<Notice
					key={ warning }
					status="warning"
					isDismissible={ false }
				>
					{ warning }
				</Notice>
			) ) }
			{ textChoice }
			<TabPanel className="flyleaf-dialog__tabs" tabs={ tabs }>
				{ ( tab ) => (
					<TickList
						key={ `${ tab.name } ${ isTextOnly }` }
						label={ tab.title }
						rows={ ( tab as ( typeof tabs )[ 0 ] ).rows }
						checked={ checked }
						onToggle={ toggle }
						textOf={ titleAndAuthor }
					>
						{ ( row ) => (
							<PreviewRow
								row={ row }
								skipReason={ skipReasonOf( row, isTextOnly ) }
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
				{ [
					unreadCount && describeDrafts( unreadCount ),
					privateCount && describePrivate( privateCount ),
				]
					.filter( Boolean )
					.join( ' ' ) }
			</p>
		</Step>
	);
}

function titleAndAuthor( { book: { title, author = '' } }: ImportRow ) {
	return `${ title } ${ author }`;
}

// Groups by the initial selection, so that toggling a focused row does not move it to another tab.
function groupRows( all: ImportRow[], isTextOnly: boolean ) {
	const group = ( name: string, label: string, rows: ImportRow[] ) => {
		return { name, title: withCount( label, rows.length ), rows };
	};
	const ready = all.filter( ( row ) => ! skipReasonOf( row, isTextOnly ) );
	const skipped = all.filter( ( row ) => skipReasonOf( row, isTextOnly ) );
	const warned = all.filter( ( row ) => row.warnings.length );

	return [
		group( 'ready', _x( 'Ready', 'rows to import', 'flyleaf' ), ready ),
		group( 'skipped', __( 'Skipped', 'flyleaf' ), skipped ),
		group( 'warnings', __( 'Warnings', 'flyleaf' ), warned ),
	].filter( ( { rows } ) => rows.length );
}

/** A longer list starts folded, to leave room for the books. */
const MAX_UNFOLDED = 8;

function IgnoredColumns( { names }: { names: string[] } ) {
	const { length } = names;
	if ( length === 0 ) {
		return <p>{ __( 'No column is left out.', 'flyleaf' ) }</p>;
	}
	const describe = ( text: string ) =>
		sprintf(
			/* translators: %s: A list of column names, or their number. */
			_n(
				'Column left out: %s',
				'Columns left out: %s',
				length,
				'flyleaf'
			),
			text
		);

	return length > MAX_UNFOLDED ? (
		<details>
			<summary>{ describe( formatNumber( length ) ) }</summary>
			{ names.join( ', ' ) }
		</details>
	) : (
		<p>{ describe( names.join( ', ' ) ) }</p>
	);
}
