import { speak } from '@wordpress/a11y';
import { CheckboxControl, SearchControl } from '@wordpress/components';
import { useDebounce } from '@wordpress/compose';
import { useEffect, useMemo, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import type { ImportRow } from '../../../types';
import { PagedList } from '../../components/paged-list';
import { withCount } from '../../labels';
import { PreviewRow } from './row';

interface Props {
	label: string;
	rows: ImportRow[];
	checked: Set< ImportRow >;
	onToggle: ( rows: ImportRow[], isChecked: boolean ) => void;
}

export function PreviewList( { label, rows, checked, onToggle }: Props ) {
	const [ search, setSearch ] = useState( '' );
	const matches = useMemo( () => findRows( rows, search ), [ rows, search ] );
	const checkedCount = matches.filter( ( row ) => checked.has( row ) ).length;

	const debouncedSpeak = useDebounce( speak, 500 );
	useEffect( () => {
		if ( search ) {
			debouncedSpeak(
				withCount( __( 'Found', 'flyleaf' ), matches.length )
			);
		}
	}, [ search, matches.length, debouncedSpeak ] );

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
						checkedCount > 0 && checkedCount === matches.length
					}
					indeterminate={
						checkedCount > 0 && checkedCount < matches.length
					}
					onChange={ ( isChecked ) => onToggle( matches, isChecked ) }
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
							isChecked={ checked.has( row ) }
							onToggle={ ( value ) => onToggle( [ row ], value ) }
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
