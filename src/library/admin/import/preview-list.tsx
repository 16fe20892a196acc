import { speak } from '@wordpress/a11y';
import { CheckboxControl, SearchControl } from '@wordpress/components';
import { useDebounce } from '@wordpress/compose';
import { useEffect, useMemo, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import type { ImportRow } from '../../import/types';
import { PagedList } from './paged-list';
import { PreviewRow } from './preview-row';
import { withCount } from './words';

interface Props {
	label: string;
	rows: ImportRow[];
	ticked: Set< ImportRow >;
	onTick: ( rows: ImportRow[], isTicked: boolean ) => void;
}

export function PreviewList( { label, rows, ticked, onTick }: Props ) {
	const [ search, setSearch ] = useState( '' );
	const matches = useMemo( () => findRows( rows, search ), [ rows, search ] );
	const tickedCount = matches.filter( ( row ) => ticked.has( row ) ).length;

	const speakSoon = useDebounce( speak, 500 );
	useEffect( () => {
		if ( search ) {
			speakSoon( withCount( __( 'Found', 'flyleaf' ), matches.length ) );
		}
	}, [ search, matches.length, speakSoon ] );

	return (
		<>
			<div className="flyleaf-import__tools">
				<CheckboxControl
					__nextHasNoMarginBottom
					id="flyleaf-import-all"
					label={ withCount(
						__( 'All', 'flyleaf' ),
						matches.length
					) }
					checked={
						tickedCount > 0 && tickedCount === matches.length
					}
					indeterminate={
						tickedCount > 0 && tickedCount < matches.length
					}
					onChange={ ( isTicked ) => onTick( matches, isTicked ) }
				/>
				<SearchControl
					__nextHasNoMarginBottom
					id="flyleaf-import-search"
					size="compact"
					label={ __( 'Find a title or author', 'flyleaf' ) }
					placeholder={ __( 'Title or author', 'flyleaf' ) }
					value={ search }
					onChange={ setSearch }
				/>
			</div>
			{ matches.length ? (
				<PagedList key={ search } label={ label } items={ matches }>
					{ ( row ) => (
						<PreviewRow
							row={ row }
							isTicked={ ticked.has( row ) }
							onTick={ ( value ) => onTick( [ row ], value ) }
						/>
					) }
				</PagedList>
			) : (
				<p className="flyleaf-import__empty">
					{ __( 'No books match.', 'flyleaf' ) }
				</p>
			) }
		</>
	);
}

function findRows( rows: ImportRow[], search: string ): ImportRow[] {
	const text = search.trim().toLowerCase();
	return rows.filter( ( { book: { title, author = '' } } ) =>
		`${ title } ${ author }`.toLowerCase().includes( text )
	);
}
