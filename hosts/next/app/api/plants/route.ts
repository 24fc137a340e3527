import { listPlants } from '../../../server/plants';

export async function GET() {
  return Response.json(await listPlants());
}
