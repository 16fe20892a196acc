import { speak } from '@wordpress/a11y';
import { CheckboxControl, SearchControl } from '@wordpress/components';
import { useDebounce } from '@wordpress/compose';
import { useEffect, useMemo, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';

import { PagedList } from './paged-list';
import { withCount } from './with-count';

interface Props< Row > {
	label: string;
	rows: Row[];
	/** See `PagedList`. */
	columns?: string[];
	checked: Set< Row >;
	onToggle: ( rows: Row[], isChecked: boolean ) => void;
	/** What the search box looks in. */
	textOf: ( row: Row ) => string;
	children: ( row: Row ) => ReactNode;
}

// A list of books to tick, with a search box and a box that ticks them all.
export function TickList< Row >( props: Props< Row > ) {
	const { label, rows, columns, checked, onToggle, textOf, children } = props;
	const [ search, setSearch ] = useState( '' );
	const matches = useMemo( () => {
		const text = search.trim().toLowerCase();
		return rows.filter( ( row ) =>
			textOf( row ).toLowerCase().includes( text )
		);
	}, [ rows, search, textOf ] );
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
			<div className="flyleaf-dialog__tools">
				<CheckboxControl
					__nextHasNoMarginBottom
					id="flyleaf-dialog-all"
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
					id="flyleaf-dialog-search"
					size="compact"
					label={ __( 'Find a title or author', 'flyleaf' ) }
					placeholder={ __( 'Title or author', 'flyleaf' ) }
					value={ search }
					onChange={ setSearch }
				/>
			</div>
			{ matches.length ? (
				<PagedList
					key={ search }
					label={ label }
					items={ matches }
					columns={ columns }
				>
					{ children }
				</PagedList>
			) : (
				<p className="flyleaf-dialog__empty">
					{ __( 'No books match.', 'flyleaf' ) }
				</p>
			) }
		</>
	);
}
