import { Button } from '@wordpress/components';
import { Fragment, useRef, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { ReactNode } from 'react';

import { formatNumber } from '../../book/model/format';

const PER_PAGE = 50;

interface Props< Item > {
	label: string;
	items: Item[];
	/** With these headings it is a table, and `children` returns `<tr>` elements. */
	columns?: string[];
	children: ( item: Item ) => ReactNode;
}

// Renders one page at a time, as a file may have 100,000 rows.
export function PagedList< Item >( props: Props< Item > ) {
	const { label, items, columns, children } = props;
	const [ start, setStart ] = useState( 0 );
	const listRef = useRef< HTMLUListElement & HTMLDivElement >( null );
	const end = Math.min( start + PER_PAGE, items.length );

	const pageButton = ( text: string, target: number ) => (
		<Button
			size="compact"
			variant="tertiary"
			disabled={ target < 0 || target >= items.length }
			accessibleWhenDisabled
			onClick={ () => {
				setStart( target );
				listRef.current?.scrollTo( { top: 0 } );
			} }
		>
			{ text }
		</Button>
	);

	const Wrapper = columns ? Fragment : 'li';
	const rows = items
		.slice( start, end )
		.map( ( item, index ) => (
			<Wrapper key={ start + index }>{ children( item ) }</Wrapper>
		) );
	const scroller = { ref: listRef, className: 'flyleaf-dialog__list' };

	return (
		<>
			{ columns ? (
				<div { ...scroller }>
					<table aria-label={ label }>
						<thead>
							<tr>
								{ columns.map( ( column ) => (
									<th key={ column } scope="col">
										{ column }
									</th>
								) ) }
							</tr>
						</thead>
						<tbody>{ rows }</tbody>
					</table>
				</div>
			) : (
				<ul { ...scroller } aria-label={ label } tabIndex={ 0 }>
					{ rows }
				</ul>
			) }
			{ items.length > PER_PAGE && (
				<div className="flyleaf-dialog__pager">
					<span role="status">
						{ sprintf(
							/* translators: 1: The first row shown. 2: The last row shown. 3: The number of rows. */
							__( '%1$s–%2$s of %3$s', 'flyleaf' ),
							formatNumber( start + 1 ),
							formatNumber( end ),
							formatNumber( items.length )
						) }
					</span>
					{ pageButton(
						__( 'Previous', 'flyleaf' ),
						start - PER_PAGE
					) }
					{ pageButton( __( 'Next', 'flyleaf' ), start + PER_PAGE ) }
				</div>
			) }
		</>
	);
}
