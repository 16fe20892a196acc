import { DataViews } from '@wordpress/dataviews/wp';
import { useMemo, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ComponentProps } from 'react';

import { bookFields } from '../../../book/editor/fields';
import { canEdit } from '../../actions/reviews';
import { LoadFailure } from '../../dialog/load-failure';
import type { Review } from '../../review';
import { editUrl } from '../../settings';
import { getRowActions } from '../row-actions';
import { useTerms } from '../use-terms';
import { ALL } from '../views/built-in';
import type { ViewState } from '../views/use-view';
import { bookColumn } from './book-columns';
import { EmptyState } from './empty-state';
import { FIRST_COLUMNS, LAST_COLUMNS } from './post-columns';
import { termColumns } from './term-columns';
import { useReviews } from './use-reviews';

const BOOK_COLUMNS = bookFields.map( bookColumn );

export function ReviewList( props: ViewState ) {
	const { view, layouts, onChangeView, openView } = props;
	const [ actions ] = useState( getRowActions );
	const { reviews, paginationInfo, isLoading, error, retry } =
		useReviews( view );
	const terms = useTerms();
	const columns = useMemo(
		() => [
			...FIRST_COLUMNS,
			...termColumns( terms, view.filters ),
			...BOOK_COLUMNS,
			...LAST_COLUMNS,
		],
		[ terms, view.filters ]
	);

	return (
		<>
			{ reviews.length > 0 && (
				<LoadFailure
					text={ __( 'This list may be out of date.', 'flyleaf' ) }
					error={ error }
					reload={ retry }
				/>
			) }
			<DataViews
				data={ reviews }
				getItemId={ getItemId }
				fields={ columns }
				actions={ actions }
				view={ view }
				onChangeView={ onChangeView }
				defaultLayouts={ layouts }
				paginationInfo={ paginationInfo }
				isLoading={ isLoading }
				searchLabel={ __( 'Search reviews', 'flyleaf' ) }
				isItemClickable={ canEdit }
				renderItemLink={ EditLink }
				empty={
					<EmptyState
						error={ error }
						isFiltered={
							!! ( view.search || view.filters?.length )
						}
						onRetry={ retry }
						onReset={ () => openView( ALL ) }
					/>
				}
			/>
		</>
	);
}

function getItemId( { id }: Review ) {
	return String( id );
}

function EditLink( {
	item,
	children,
	...props
}: { item: Review } & ComponentProps< 'a' > ) {
	return (
		<a { ...props } href={ editUrl( item.id ) }>
			{ children }
		</a>
	);
}
