import { Button } from '@wordpress/components';
import { useRef, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { ReactNode } from 'react';

import { formatNumber } from '../../book/model/format';

const PER_PAGE = 50;

interface Props< Item > {
	label: string;
	items: Item[];
	children: ( item: Item ) => ReactNode;
}

// Renders one page at a time, as a file may have 100,000 rows.
export function PagedList< Item >( { label, items, children }: Props< Item > ) {
	const [ start, setStart ] = useState( 0 );
	const listRef = useRef< HTMLUListElement >( null );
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

	return (
		<>
			<ul
				ref={ listRef }
				className="flyleaf-dialog__list"
				aria-label={ label }
				tabIndex={ 0 }
			>
				{ items.slice( start, end ).map( ( item, index ) => (
					<li key={ start + index }>{ children( item ) }</li>
				) ) }
			</ul>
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
