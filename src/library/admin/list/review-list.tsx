import { DataViews } from '@wordpress/dataviews/wp';
import { useMemo, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ComponentProps } from 'react';

import { bookFields } from '../../../book/editor/fields';
import { canEdit } from '../../actions/details';
import { LoadFailure } from '../../dialog/load-failure';
import type { Review } from '../../review';
import { editUrl } from '../edit-url';
import { getRowActions } from '../row-actions';
import { useTerms } from '../use-terms';
import { ALL } from '../views/built-in';
import type { ViewState } from '../views/use-view';
import { bookColumn } from './book-columns';
import { LoadError, NoMatches, NoReviews } from './empty-states';
import {
	coverColumn,
	dateColumn,
	statusColumn,
	titleColumn,
} from './post-columns';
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
			titleColumn,
			coverColumn,
			...termColumns( terms, view.filters ),
			...BOOK_COLUMNS,
			statusColumn,
			dateColumn,
		],
		[ terms, view.filters ]
	);

	let empty = <NoReviews />;
	if ( error ) {
		empty = <LoadError message={ error } onRetry={ retry } />;
	} else if ( view.search || view.filters?.length ) {
		empty = <NoMatches onReset={ () => openView( ALL ) } />;
	}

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
				empty={ empty }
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
