import { PagedList } from './paged-list';

interface Props {
	title: string;
	problems: { label: string; message: string | null }[];
}

export function Problems( { title, problems }: Props ) {
	if ( ! problems.length ) {
		return null;
	}
	return (
		<>
			<h3>{ title }</h3>
			<PagedList label={ title } items={ problems }>
				{ ( { label, message } ) => (
					<>
						<strong>{ label }</strong>
						<p>{ message }</p>
					</>
				) }
			</PagedList>
		</>
	);
}
